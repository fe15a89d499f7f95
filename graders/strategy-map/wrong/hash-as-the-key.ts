// Fails: Keys that share a hash stay apart
// Cause: Keys with the same hash are taken for one
import { HashMap } from "samekey/collections";

export interface Strategy<K> {
  equals(a: K, b: K): boolean;
  hash(key: K): number;
}

class Wrapper<K> {
  constructor(
    readonly key: K,
    readonly strategy: Strategy<K>,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Wrapper && this.hashCode() === other.hashCode();
  }

  hashCode(): number {
    return this.strategy.hash(this.key);
  }
}

export class StrategyMap<K, V> {
  readonly #entries = new HashMap<Wrapper<K>, V>();
  readonly #strategy: Strategy<K>;

  constructor(strategy: Strategy<K>) {
    this.#strategy = strategy;
  }

  get size(): number {
    return this.#entries.size;
  }

  put(key: K, value: V): V | undefined {
    return this.#entries.put(this.#wrap(key), value);
  }

  get(key: K): V | undefined {
    return this.#entries.get(this.#wrap(key));
  }

  containsKey(key: K): boolean {
    return this.#entries.containsKey(this.#wrap(key));
  }

  remove(key: K): V | undefined {
    return this.#entries.remove(this.#wrap(key));
  }

  keys(): Iterable<K> {
    return Array.from(this.#entries.keys(), (wrapper) => wrapper.key);
  }

  #wrap(key: K): Wrapper<K> {
    return new Wrapper(key, this.#strategy);
  }
}
