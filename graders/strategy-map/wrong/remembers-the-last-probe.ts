// Fails: The strategy decides which keys are the same
// Cause: An object that was looked up before
export interface Strategy<K> {
  equals(a: K, b: K): boolean;
  hash(key: K): number;
}

interface Cell<K, V> {
  key: K;
  value: V;
  hash: number;
}

export class StrategyMap<K, V> {
  readonly #strategy: Strategy<K>;
  readonly #cells = new Set<Cell<K, V>>();
  readonly #buckets = new Map<number, Cell<K, V>[]>();
  #last: { probe: K; cell: Cell<K, V> } | undefined;

  constructor(strategy: Strategy<K>) {
    this.#strategy = strategy;
  }

  #find(key: K): Cell<K, V> | undefined {
    const last = this.#last;
    if (last && Object.is(last.probe, key) && this.#cells.has(last.cell)) return last.cell;
    const bucket = this.#buckets.get(this.#strategy.hash(key));
    const cell = bucket?.find((other) => this.#strategy.equals(key, other.key));
    if (cell) this.#last = { probe: key, cell };
    return cell;
  }

  get size(): number {
    return this.#cells.size;
  }

  put(key: K, value: V): V | undefined {
    const known = this.#find(key);
    if (known) {
      const previous = known.value;
      known.value = value;
      return previous;
    }
    const cell = { key, value, hash: this.#strategy.hash(key) };
    this.#buckets.set(cell.hash, [...(this.#buckets.get(cell.hash) ?? []), cell]);
    this.#cells.add(cell);
    return undefined;
  }

  get(key: K): V | undefined {
    return this.#find(key)?.value;
  }

  containsKey(key: K): boolean {
    return this.#find(key) !== undefined;
  }

  remove(key: K): V | undefined {
    const cell = this.#find(key);
    if (!cell) return undefined;
    const rest = this.#buckets.get(cell.hash)!.filter((other) => other !== cell);
    if (rest.length > 0) this.#buckets.set(cell.hash, rest);
    else this.#buckets.delete(cell.hash);
    this.#cells.delete(cell);
    return cell.value;
  }

  keys(): Iterable<K> {
    return Array.from(this.#cells, (cell) => cell.key);
  }
}
