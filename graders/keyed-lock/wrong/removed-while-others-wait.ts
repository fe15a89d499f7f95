// Fails: Tasks for equal keys run one at a time, in order
// Cause: Once the first task has finished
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
      this.#tails.remove(key);
    };
    const tail = result.then(release, release);
    this.#tails.put(key, tail);
    return result;
  }
}
