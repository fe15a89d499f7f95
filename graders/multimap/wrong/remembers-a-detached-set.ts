// Fails: removeValue takes a value from every key
// Cause: Passing the very same object again
import { HashMap, HashSet } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

function unlink<A, B>(index: HashMap<A, HashSet<B>>, a: A, b: B): boolean {
  const set = index.get(a);
  if (!set || !set.remove(b)) return false;
  if (set.size === 0) index.remove(a);
  return true;
}

export class Multimap<K extends Hashable, V extends Hashable> {
  readonly #valuesByKey = new HashMap<K, HashSet<V>>();
  readonly #keysByValue = new HashMap<V, HashSet<K>>();
  #last: { key: K; values: HashSet<V> } | undefined;
  size = 0;

  put(key: K, value: V): boolean {
    const values =
      this.#last?.key === key
        ? this.#last.values
        : this.#valuesByKey.computeIfAbsent(key, () => new HashSet<V>())!;
    this.#last = { key, values };
    if (!values.add(value)) return false;
    this.#keysByValue.computeIfAbsent(value, () => new HashSet<K>())!.add(key);
    this.size++;
    return true;
  }

  get(key: K): V[] {
    return [...(this.#valuesByKey.get(key) ?? [])];
  }

  remove(key: K, value: V): boolean {
    if (!unlink(this.#valuesByKey, key, value)) return false;
    unlink(this.#keysByValue, value, key);
    this.#last = undefined;
    this.size--;
    return true;
  }

  removeValue(value: V): number {
    const keys = [...(this.#keysByValue.get(value) ?? [])];
    for (const key of keys) unlink(this.#valuesByKey, key, value);
    this.#keysByValue.remove(value);
    this.size -= keys.length;
    return keys.length;
  }

  keys(): K[] {
    return [...this.#valuesByKey.keys()];
  }
}
