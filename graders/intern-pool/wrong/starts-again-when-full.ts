// Fails: size counts the distinct values
// Cause: The fault appears only as the count grows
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
    if (this.size >= 4096) this.#stored.clear();
    return this.#stored.computeIfAbsent(value, () => value)!;
  }

  find(value: T): T | undefined {
    return this.#stored.get(value);
  }
}
