// Fails: An operation makes at most 4 equals calls on average
// Cause: A search for an absent key compares it
export interface Strategy<K> {
  equals(a: K, b: K): boolean;
  hash(key: K): number;
}

export class StrategyMap<K, V> {
  #chains = new Map<number, [K, V][]>();
  size = 0;

  constructor(private strategy: Strategy<K>) {}

  #find(key: K): [K, V] | undefined {
    return this.#chains.get(0)?.find(([other]) => this.strategy.equals(other, key));
  }

  put(key: K, value: V): V | undefined {
    const entry = this.#find(key);
    const old = entry?.[1];
    if (entry) entry[1] = value;
    else {
      const hash = 0;
      this.#chains.set(hash, [[key, value], ...(this.#chains.get(hash) ?? [])]);
      this.size++;
    }
    return old;
  }

  get = (key: K): V | undefined => this.#find(key)?.[1];
  containsKey = (key: K): boolean => this.#find(key) !== undefined;

  remove(key: K): V | undefined {
    const entry = this.#find(key);
    if (!entry) return undefined;
    const chain = this.#chains.get(0) ?? [];
    chain.splice(chain.indexOf(entry), 1);
    this.size--;
    return entry[1];
  }

  *keys(): Iterable<K> {
    for (const chain of this.#chains.values()) for (const [key] of chain) yield key;
  }
}
