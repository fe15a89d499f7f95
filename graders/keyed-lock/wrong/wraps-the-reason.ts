// Fails: A task that fails rejects its own promise, and the next goes ahead
// Cause: This reason is mishandled, although
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class KeyedLock<K extends Hashable> {
  /** For each busy key, a promise that is fulfilled when its last task has finished. */
  readonly #tails = new HashMap<K, Promise<void>>();

  get size(): number {
    return this.#tails.size;
  }

  run<T>(key: K, task: () => Promise<T>): Promise<T> {
    const previous = this.#tails.get(key) ?? Promise.resolve();
    const result = previous.then(() => task());
    const release = (): void => {
      if (this.#tails.get(key) === tail) this.#tails.remove(key);
    };
    const tail = result.then(release, release);
    this.#tails.put(key, tail);
    return result.catch((error: unknown) => {
      throw error instanceof Error ? error : new Error(String(error));
    });
  }
}
