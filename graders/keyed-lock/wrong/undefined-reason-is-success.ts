// Fails: A task that fails rejects its own promise, and the next goes ahead
// Cause: This reason is mishandled, although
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

  async run<T>(key: K, task: () => Promise<T>): Promise<T> {
    const before = this.#tails.get(key);
    let release!: () => void;
    const mine = new Promise<void>((resolve) => (release = resolve));
    this.#tails.put(key, mine);
    await before;
    let result: T | undefined;
    let failure: unknown;
    try {
      result = await task();
    } catch (error) {
      failure = error;
    }
    if (this.#tails.get(key) === mine) this.#tails.remove(key);
    release();
    if (failure !== undefined) throw failure;
    return result as T;
  }
}
