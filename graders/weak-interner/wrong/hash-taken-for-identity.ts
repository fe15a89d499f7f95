// Fails: Values that share a hash code stay apart
// Cause: The same steps work when no hash code is shared
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export interface Ref<T> {
  deref(): T | undefined;
}

export class WeakInterner<T extends Hashable> {
  readonly #refsByHash = new Map<number, Ref<T>[]>();
  readonly #makeRef: (value: T) => Ref<T>;

  constructor(makeRef: (value: T) => Ref<T>) {
    this.#makeRef = makeRef;
  }

  intern(value: T): T {
    const hash = value.hashCode();
    const refs = this.#refsByHash.get(hash) ?? [];
    for (const ref of refs) {
      const stored = ref.deref();
      if (stored) return stored;
    }
    this.#refsByHash.set(hash, [...refs, this.#makeRef(value)]);
    return value;
  }

  sweep(): number {
    let count = 0;
    for (const [hash, refs] of this.#refsByHash) {
      const live = refs.filter((ref) => ref.deref() !== undefined);
      if (live.length > 0) this.#refsByHash.set(hash, live);
      else this.#refsByHash.delete(hash);
      count += live.length;
    }
    return count;
  }
}
