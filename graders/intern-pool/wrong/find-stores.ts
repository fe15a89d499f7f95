// Fails: find returns the stored object and stores nothing
// Cause: `find` stores the value that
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
    return this.#stored.computeIfAbsent(value, () => value)!;
  }

  find(value: T): T | undefined {
    return this.#stored.putIfAbsent(value, value);
  }
}
