// Fails: find returns the stored object and stores nothing
// Cause: Passing the very same object again
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class InternPool<T extends Hashable> {
  readonly #buckets = new Map<number, T[]>();
  readonly #answers = new WeakMap<T, T | undefined>();
  size = 0;

  intern(value: T): T {
    this.#answers.delete(value);
    const stored = this.#search(value);
    if (stored !== undefined) return stored;
    const hash = value.hashCode();
    this.#buckets.set(hash, [...(this.#buckets.get(hash) ?? []), value]);
    this.size++;
    return value;
  }

  find(value: T): T | undefined {
    if (!this.#answers.has(value)) this.#answers.set(value, this.#search(value));
    return this.#answers.get(value);
  }

  #search(value: T): T | undefined {
    return this.#buckets.get(value.hashCode())?.find((stored) => stored.equals(value));
  }
}
