// Fails: size counts the pairs
// Cause: `size` counts the keys, not the pairs
import { HashMap, HashSet } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

function link<A, B>(map: HashMap<A, HashSet<B>>, from: A, to: B): boolean {
  return map.computeIfAbsent(from, () => new HashSet<B>())!.add(to);
}

function unlink<A, B>(map: HashMap<A, HashSet<B>>, from: A, to: B): boolean {
  const set = map.get(from);
  if (!set?.remove(to)) return false;
  if (set.size === 0) map.remove(from);
  return true;
}

export class Multimap<K extends Hashable, V extends Hashable> {
  readonly #valuesByKey = new HashMap<K, HashSet<V>>();
  readonly #keysByValue = new HashMap<V, HashSet<K>>();
  #size = 0;

  get size(): number {
    return this.#valuesByKey.size;
  }

  put(key: K, value: V): boolean {
    if (!link(this.#valuesByKey, key, value)) return false;
    link(this.#keysByValue, value, key);
    this.#size++;
    return true;
  }

  get(key: K): V[] {
    return [...(this.#valuesByKey.get(key) ?? [])];
  }

  remove(key: K, value: V): boolean {
    if (!unlink(this.#valuesByKey, key, value)) return false;
    unlink(this.#keysByValue, value, key);
    this.#size--;
    return true;
  }

  removeValue(value: V): number {
    const keys = [...(this.#keysByValue.get(value) ?? [])];
    for (const key of keys) this.remove(key, value);
    return keys.length;
  }

  keys(): K[] {
    return [...this.#valuesByKey.keys()];
  }
}
