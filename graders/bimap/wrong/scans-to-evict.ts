// Fails: No operation scans the pairs
// Cause: Most of the calls are to `equals`
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class BiMap<K extends Hashable, V extends Hashable> {
  readonly #forward = new HashMap<K, V>();
  readonly #backward = new HashMap<V, K>();

  get size(): number {
    return this.#forward.size;
  }

  get(key: K): V | undefined {
    return this.#forward.get(key);
  }

  keyOf(value: V): K | undefined {
    return this.#backward.get(value);
  }

  put(key: K, value: V): V | undefined {
    const owner = this.keyOf(value);
    if (owner !== undefined && !owner.equals(key)) throw new Error("That value is taken");
    return this.#link(key, value);
  }

  forcePut(key: K, value: V): V | undefined {
    const owner = this.keyOf(value);
    if (owner !== undefined && !owner.equals(key)) {
      this.#forward.removeIf((_, held) => held.equals(value));
    }
    return this.#link(key, value);
  }

  remove(key: K): V | undefined {
    const value = this.#forward.remove(key);
    if (value !== undefined) this.#backward.remove(value);
    return value;
  }

  #link(key: K, value: V): V | undefined {
    const previous = this.remove(key);
    this.#forward.put(key, value);
    this.#backward.put(value, key);
    return previous;
  }
}
