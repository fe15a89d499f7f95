// Fails: sweep discards empty references and counts the rest
// Cause: The same steps work when no hash code is shared
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export interface Ref<T> {
  deref(): T | undefined;
}

export class WeakInterner<T extends Hashable> {
  readonly #makeRef: (value: T) => Ref<T>;
  readonly #buckets = new Map<number, Set<Ref<T>>>();

  constructor(makeRef: (value: T) => Ref<T>) {
    this.#makeRef = makeRef;
  }

  intern(value: T): T {
    const hash = value.hashCode();
    const bucket = this.#buckets.get(hash) ?? new Set<Ref<T>>();
    this.#buckets.set(hash, bucket);
    for (const ref of bucket) {
      const stored = ref.deref();
      if (stored === undefined) bucket.delete(ref);
      else if (value.equals(stored)) return stored;
    }
    bucket.add(this.#makeRef(value));
    return value;
  }

  sweep(): number {
    let left = 0;
    for (const [hash, bucket] of this.#buckets) {
      for (const ref of bucket) if (ref.deref() === undefined) bucket.delete(ref);
      if (bucket.size === 0) this.#buckets.delete(hash);
      else left++;
    }
    return left;
  }
}
