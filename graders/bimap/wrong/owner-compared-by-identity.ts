// Fails: put pairs a key and a value in both directions
// Cause: `put` takes an equal copy of the value's own key
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class BiMap<K extends Hashable, V extends Hashable> {
  readonly #valueByKey = new HashMap<K, V>();
  readonly #keyByValue = new HashMap<V, K>();

  get size(): number {
    return this.#valueByKey.size;
  }

  get(key: K): V | undefined {
    return this.#valueByKey.get(key);
  }

  keyOf(value: V): K | undefined {
    return this.#keyByValue.get(value);
  }

  put(key: K, value: V): V | undefined {
    if (this.#otherOwner(key, value)) throw new Error("That value belongs to another key.");
    const previous = this.remove(key);
    this.#valueByKey.put(key, value);
    this.#keyByValue.put(value, key);
    return previous;
  }

  forcePut(key: K, value: V): V | undefined {
    const owner = this.#otherOwner(key, value);
    if (owner) this.remove(owner);
    return this.put(key, value);
  }

  remove(key: K): V | undefined {
    const value = this.#valueByKey.remove(key);
    if (value) this.#keyByValue.remove(value);
    return value;
  }

  #otherOwner(key: K, value: V): K | undefined {
    const owner = this.keyOf(value);
    return owner === key ? undefined : owner;
  }
}
