// Fails: keys returns the stored keys in a new array, oldest first
// Cause: The fault appears only as the count grows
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
  #log: Entry<K, V>[] = [];

  constructor(readonly capacity: number) {}

  get size(): number {
    return this.#entries.size;
  }

  #use(entry: Entry<K, V>): void {
    this.#log.push(entry);
    if (this.#log.length > 2048) this.#log = [...new Set(this.#log)];
  }

  get #order(): Entry<K, V>[] {
    return [...new Set([...this.#log].reverse())].reverse();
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
    return this.#entries.containsKey(key);
  }

  remove(key: K): boolean {
    const entry = this.#entries.get(key);
    if (!entry) return false;
    this.#entries.remove(key);
    this.#log = this.#log.filter((used) => used !== entry);
    return true;
  }

  keys(): K[] {
    return Array.from(this.#order, (entry) => entry.key);
  }
}
