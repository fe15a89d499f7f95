// Fails: size counts the entries
// Cause: Replacing a value adds one to the size
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Entry<K, V> {
  readonly key: K;
  value: V;
}

const MAX_LOAD = 0.75;

function emptyBuckets<K, V>(count: number): Entry<K, V>[][] {
  return Array.from({ length: count }, () => []);
}

export class ChainedMap<K extends Hashable, V> {
  #buckets = emptyBuckets<K, V>(16);
  #size = 0;

  get size(): number {
    return this.#size;
  }

  put(key: K, value: V): V | undefined {
    const entry = this.#find(key);
    if (entry) {
      const previous = entry.value;
      entry.value = value;
      this.#size++;
      return previous;
    }
    this.#bucketFor(key).push({ key, value });
    this.#size++;
    if (this.#size > this.#buckets.length * MAX_LOAD) this.#grow();
    return undefined;
  }

  get(key: K): V | undefined {
    return this.#find(key)?.value;
  }

  containsKey(key: K): boolean {
    return this.#find(key) !== undefined;
  }

  remove(key: K): V | undefined {
    const bucket = this.#bucketFor(key);
    const index = bucket.findIndex((entry) => key.equals(entry.key));
    if (index < 0) return undefined;
    const [removed] = bucket.splice(index, 1);
    this.#size--;
    return removed.value;
  }

  keys(): Iterable<K> {
    return this.#buckets.flat().map((entry) => entry.key);
  }

  #find(key: K): Entry<K, V> | undefined {
    return this.#bucketFor(key).find((entry) => key.equals(entry.key));
  }

  #bucketFor(key: K): Entry<K, V>[] {
    return this.#buckets[(key.hashCode() >>> 0) % this.#buckets.length];
  }

  #grow(): void {
    const entries = this.#buckets.flat();
    this.#buckets = emptyBuckets(this.#buckets.length * 2);
    for (const entry of entries) this.#bucketFor(entry.key).push(entry);
  }
}
