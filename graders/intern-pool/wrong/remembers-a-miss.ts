// Fails: find returns the stored object and stores nothing
// Cause: Passing the very same object again
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class InternPool<T extends Hashable> {
  readonly #stored = new HashMap<T, T>();
  readonly #answers = new WeakMap<T, T | undefined>();

  get size(): number {
    return this.#stored.size;
  }

  intern(value: T): T {
    return this.#stored.computeIfAbsent(value, () => value)!;
  }

  find(value: T): T | undefined {
    if (!this.#answers.has(value)) this.#answers.set(value, this.#stored.get(value));
    return this.#answers.get(value);
  }
}
