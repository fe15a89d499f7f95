// Fails: Tasks for equal keys run one at a time, in order
// Cause: A task that arrives just as
import { HashMap } from "samekey/collections";

export class KeyedLock<K> {
  readonly #held = new HashMap<K, { isBusy: boolean; waiting: (() => void)[] }>();

  get size(): number {
    return this.#held.size;
  }

  async run<T>(key: K, task: () => Promise<T>): Promise<T> {
    const lock = this.#held.get(key) ?? { isBusy: false, waiting: [] };
    this.#held.put(key, lock);
    if (lock.isBusy) await new Promise<void>((wake) => lock.waiting.push(wake));
    lock.isBusy = true;
    try {
      return await task();
    } finally {
      lock.isBusy = false;
      const wake = lock.waiting.shift();
      if (wake) wake();
      else this.#held.remove(key);
    }
  }
}
