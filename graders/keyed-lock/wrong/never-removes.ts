// Fails: size counts the keys with a task running or waiting
// Cause: A key still counts after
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
    const release = (): void => {};
    const tail = result.then(release, release);
    this.#tails.put(key, tail);
    return result;
  }
}
