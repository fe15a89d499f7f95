// Fails: Equal items are one member
// Cause: An equal copy is treated differently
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
    this.#positions.set(item, this.size);
    this.#items.push(item);
    return true;
  }

  remove(item: T): boolean {
    const position = this.#positions.get(item);
    this.#positions.delete(item);
    if (position === undefined) return false;
    const last = this.#items.pop()!;
    if (position < this.size) {
      this.#items[position] = last;
      this.#positions.set(last, position);
    }
    return true;
  }

  contains(item: T): boolean {
    return this.#positions.has(item);
  }

  pick(): T | undefined {
    return this.size === 0 ? undefined : this.#items[this.randomBelow(this.size)];
  }
}
