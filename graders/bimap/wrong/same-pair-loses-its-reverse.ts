// Fails: put pairs a key and a value in both directions
// Cause: Putting the same pair again deletes
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class BiMap<K extends Hashable, V extends Hashable> {
  readonly #forward = new HashMap<K, V>();
  readonly #back = new HashMap<V, K>();
  get size(): number {
    return this.#forward.size;
  }
  get(key: K): V | undefined {
    return this.#forward.get(key);
  }
  keyOf(value: V): K | undefined {
    return this.#back.get(value);
  }
  put(key: K, value: V): V | undefined {
    const owner = this.#back.get(value);
    if (owner !== undefined && !owner.equals(key)) throw new Error("value is taken");
    return this.forcePut(key, value);
  }
  forcePut(key: K, value: V): V | undefined {
    const other = this.#back.put(value, key);
    if (other !== undefined && !other.equals(key)) this.#forward.remove(other);
    const previous = this.#forward.put(key, value);
    if (previous !== undefined && previous !== value) this.#back.remove(previous);
    return previous;
  }
  remove(key: K): V | undefined {
    const value = this.#forward.remove(key);
    if (value !== undefined) this.#back.remove(value);
    return value;
  }
}
