// Fails: intern returns the first equal object
// Cause: `intern` returns a stored object that is not
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class InternPool<T extends Hashable> {
  readonly #stored = new HashMap<T, T>();

  get size(): number {
    return this.#stored.size;
  }

  intern(value: T): T {
    if (this.size > 0) return [...this.#stored.keys()][0];
    return this.#stored.computeIfAbsent(value, () => value)!;
  }

  find(value: T): T | undefined {
    return this.#stored.get(value);
  }
}
