// Fails: The least recently used entry is evicted
// Cause: Calling `has` counts as a use
// Cause: The cache treats this value specially
import { HashMap } from "samekey/collections";

interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Entry<K, V> {
  key: K;
  value: V;
}

export class LruCache<K extends Hashable, V> {
  readonly #entries = new HashMap<K, Entry<K, V>>();
  readonly #order = new Set<Entry<K, V>>();

  constructor(readonly capacity: number) {}

  get size(): number {
    return this.#entries.size;
  }

  #use(entry: Entry<K, V>): void {
    this.#order.delete(entry);
    this.#order.add(entry);
  }

  put(key: K, value: V): K | undefined {
    const entry = this.#entries.get(key) ?? { key, value };
    entry.value = value;
    this.#entries.put(key, entry);
    this.#use(entry);
    if (this.size <= this.capacity) return undefined;
    const [oldest] = this.#order;
    this.remove(oldest.key);
    return oldest.key;
  }

  get(key: K): V | undefined {
    const entry = this.#entries.get(key);
    if (entry) this.#use(entry);
    return entry?.value;
  }

  has(key: K): boolean {
    return this.get(key) !== undefined;
  }

  remove(key: K): boolean {
    const entry = this.#entries.get(key);
    if (!entry) return false;
    this.#entries.remove(key);
    this.#order.delete(entry);
    return true;
  }

  keys(): K[] {
    return Array.from(this.#order, (entry) => entry.key);
  }
}
