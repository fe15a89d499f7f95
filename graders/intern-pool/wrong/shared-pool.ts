// Fails: Each pool has its own objects
// Cause: Adding to one instance adds
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

const stored = new HashMap();

export class InternPool<T extends Hashable> {
  readonly #stored = stored;

  get size(): number {
    return this.#stored.size;
  }

  intern(value: T): T {
    return this.#stored.computeIfAbsent(value, () => value)!;
  }

  find(value: T): T | undefined {
    return this.#stored.get(value);
  }
}
