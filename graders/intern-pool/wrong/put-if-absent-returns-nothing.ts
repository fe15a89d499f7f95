// Fails: intern returns the first equal object
// Cause: `intern` returns nothing when the value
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
    return this.#stored.putIfAbsent(value, value);
  }

  find(value: T): T | undefined {
    return this.#stored.get(value);
  }
}
