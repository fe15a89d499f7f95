// Fails: Unequal keys do not wait for each other
// Cause: Unequal keys wait for each other
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class KeyedLock<K extends Hashable> {
  /** For each busy key, a promise that is fulfilled when its last task has finished. */
  readonly #tails = new HashMap<number, Promise<void>>();

  get size(): number {
    return this.#tails.size;
  }

  run<T>(key: K, task: () => Promise<T>): Promise<T> {
    const previous = this.#tails.get(key.hashCode()) ?? Promise.resolve();
    const result = previous.then(() => task());
    const release = (): void => {
      if (this.#tails.get(key.hashCode()) === tail) this.#tails.remove(key.hashCode());
    };
    const tail = result.then(release, release);
    this.#tails.put(key.hashCode(), tail);
    return result;
  }
}
