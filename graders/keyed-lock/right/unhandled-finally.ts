// Warns: the promise that `finally` makes rejects with the task, and nothing handles it.
import { HashMap } from "samekey/collections";
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class KeyedLock<K extends Hashable> {
  readonly #tails = new HashMap<K, Promise<void>>();
  get size(): number {
    return this.#tails.size;
  }
  run<T>(key: K, task: () => Promise<T>): Promise<T> {
    const result = (this.#tails.get(key) ?? Promise.resolve()).then(() => task());
    const done = () => {
      if (this.#tails.get(key) === tail) this.#tails.remove(key);
    };
    const tail: Promise<void> = result.then(
      () => {},
      () => {},
    );
    result.finally(done);
    this.#tails.put(key, tail);
    return result;
  }
}
