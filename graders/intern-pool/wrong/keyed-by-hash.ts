// Fails: Values that share a hash code stay apart
// Cause: The same steps work when no hash code is shared
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class InternPool<T extends Hashable> {
  readonly #stored = new HashMap<number, T>();

  get size(): number {
    return this.#stored.size;
  }

  intern(value: T): T {
    return this.#stored.computeIfAbsent(value.hashCode(), () => value)!;
  }

  find(value: T): T | undefined {
    return this.#stored.get(value.hashCode());
  }
}
