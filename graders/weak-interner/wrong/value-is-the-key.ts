// Fails: A collected value is never used again
// Cause: Looking a value up reaches a collected one
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export interface Ref<T> {
  deref(): T | undefined;
}

export class WeakInterner<T extends Hashable> {
  readonly #refsByHash = new HashMap<T, Ref<T>[]>();
  readonly #makeRef: (value: T) => Ref<T>;

  constructor(makeRef: (value: T) => Ref<T>) {
    this.#makeRef = makeRef;
  }

  intern(value: T): T {
    const hash = value;
    const refs = this.#refsByHash.get(hash) ?? [];
    for (const ref of refs) {
      const stored = ref.deref();
      if (stored?.equals(value)) return stored;
    }
    this.#refsByHash.put(hash, [...refs, this.#makeRef(value)]);
    return value;
  }

  sweep(): number {
    let count = 0;
    for (const [hash, refs] of this.#refsByHash) {
      const live = refs.filter((ref) => ref.deref() !== undefined);
      if (live.length > 0) this.#refsByHash.put(hash, live);
      else this.#refsByHash.remove(hash);
      count += live.length;
    }
    return count;
  }
}
