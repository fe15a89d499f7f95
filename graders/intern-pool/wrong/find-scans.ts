// Fails: A lookup does not scan the pool
// Cause: Most of the calls are to `equals`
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
    return [...this.#stored.keys()].find((key) => key.equals(value));
  }
}
