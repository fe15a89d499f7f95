// Fails: Tasks for equal keys run one at a time, in order
// Cause: A task that arrives just as
import { HashMap } from "samekey/collections";

export class KeyedLock<K> {
  readonly #held = new HashMap<K, Promise<void>>();

  get size(): number {
    return this.#held.size;
  }

  async run<T>(key: K, task: () => Promise<T>): Promise<T> {
    while (this.#held.containsKey(key)) await this.#held.get(key);
    let release = (): void => {};
    this.#held.put(key, new Promise((done) => (release = done)));
    try {
      return await task();
    } finally {
      this.#held.remove(key);
      release();
    }
  }
}
