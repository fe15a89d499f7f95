// Fails: Values that share a hash code stay apart
// Cause: The same steps work when no hash code is shared
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class InternPool<T extends Hashable> {
  readonly #buckets = new Map<number, T[]>();
  size = 0;

  intern(value: T): T {
    const stored = this.find(value);
    if (stored !== undefined) return stored;
    const hash = value.hashCode();
    this.#buckets.set(hash, [value]);
    this.size++;
    return value;
  }

  find(value: T): T | undefined {
    return this.#buckets.get(value.hashCode())?.find((stored) => stored.equals(value));
  }
}
