// Fails: remove deletes one entry and returns its value
// Cause: A key object that was used before
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Entry<K, V> {
  readonly key: K;
  value: V;
}

export class ChainedMap<K extends Hashable, V> {
  // One chain for each hash code.
  readonly #chains = new Map<number, Entry<K, V>[]>();
  #size = 0;
  #last: { sought: K; entry: Entry<K, V> } | undefined;

  get size(): number {
    return this.#size;
  }

  #find(key: K): Entry<K, V> | undefined {
    if (this.#last && this.#last.sought === key) return this.#last.entry;
    const entry = this.#chains.get(key.hashCode())?.find((held) => key.equals(held.key));
    this.#last = entry && { sought: key, entry };
    return entry;
  }

  put(key: K, value: V): V | undefined {
    const entry = this.#find(key);
    if (entry) {
      const previous = entry.value;
      entry.value = value;
      return previous;
    }
    const hash = key.hashCode();
    const chain = this.#chains.get(hash);
    if (chain) chain.push({ key, value });
    else this.#chains.set(hash, [{ key, value }]);
    this.#size++;
    return undefined;
  }

  get(key: K): V | undefined {
    return this.#find(key)?.value;
  }

  containsKey(key: K): boolean {
    return this.#find(key) !== undefined;
  }

  remove(key: K): V | undefined {
    const hash = key.hashCode();
    const chain = this.#chains.get(hash) ?? [];
    const index = chain.findIndex((entry) => key.equals(entry.key));
    if (index < 0) return undefined;
    const [removed] = chain.splice(index, 1);
    if (chain.length === 0) this.#chains.delete(hash);
    if (this.#last?.sought === key) this.#last = undefined;
    this.#size--;
    return removed.value;
  }

  keys(): Iterable<K> {
    return [...this.#chains.values()].flat().map((entry) => entry.key);
  }
}
