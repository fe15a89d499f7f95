// Fails: No operation scans the pairs
// Cause: Most of the calls are to `equals`
import { HashMap, HashSet } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

function drop<A, B>(map: HashMap<A, HashSet<B>>, a: A, b: B): boolean {
  const set = map.get(a);
  if (!set?.remove(b)) return false;
  if (set.size === 0) map.remove(a);
  return true;
}
class Pair {
  constructor(
    readonly k: Hashable,
    readonly v: Hashable,
  ) {}
  hashCode() {
    return this.k.hashCode() ^ this.v.hashCode();
  }
  equals(o: Pair) {
    return this.k.equals(o.k) && this.v.equals(o.v);
  }
}
export class Multimap<K extends Hashable, V extends Hashable> {
  readonly #byKey = new HashMap<K, HashSet<V>>();
  readonly #byValue = new HashMap<V, HashSet<K>>();
  #size = 0;
  readonly #pairs = new HashSet<Pair>();
  get size(): number {
    return this.#size;
  }
  put(key: K, value: V): boolean {
    if (!this.#pairs.add(new Pair(key, value))) return false;
    this.#byKey.computeIfAbsent(key, () => new HashSet())!.add(value);
    this.#byValue.computeIfAbsent(value, () => new HashSet())!.add(key);
    this.#size++;
    return true;
  }
  get(key: K): V[] {
    return [...(this.#byKey.get(key) ?? [])];
  }
  remove(key: K, value: V): boolean {
    if (!this.#pairs.remove(new Pair(key, value))) return false;
    drop(this.#byKey, key, value);
    drop(this.#byValue, value, key);
    this.#size--;
    return true;
  }
  removeValue(value: V): number {
    const keys = [...(this.#byValue.get(value) ?? [])];
    for (const key of keys) this.remove(key, value);
    return keys.length;
  }
  keys(): K[] {
    return [...this.#byKey.keys()];
  }
}
