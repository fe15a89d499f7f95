// Fails: Items that share a hash code stay apart
// Cause: The same steps work when no hash code is shared
interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class RandomSet<T extends Hashable> {
  readonly #items: T[] = [];
  readonly #positions = new Map();

  constructor(readonly randomBelow: (n: number) => number) {}

  get size(): number {
    return this.#items.length;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#positions.set(item.hashCode(), this.size);
    this.#items.push(item);
    return true;
  }

  remove(item: T): boolean {
    const position = this.#positions.get(item.hashCode());
    this.#positions.delete(item.hashCode());
    if (position === undefined) return false;
    const last = this.#items.pop()!;
    if (position < this.size) {
      this.#items[position] = last;
      this.#positions.set(last.hashCode(), position);
    }
    return true;
  }

  contains(item: T): boolean {
    return this.#positions.has(item.hashCode());
  }

  pick(): T | undefined {
    return this.size === 0 ? undefined : this.#items[this.randomBelow(this.size)];
  }
}
