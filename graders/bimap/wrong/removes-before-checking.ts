// Fails: put refuses a taken value and changes nothing
// Cause: A refused `put` has already changed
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
    const previous = this.remove(key);
    if (this.#otherOwner(key, value)) throw new Error("That value belongs to another key.");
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
    return owner?.equals(key) ? undefined : owner;
  }
}
