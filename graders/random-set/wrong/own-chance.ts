// Fails: Each number picks a different stored item
// Cause: `pick` chooses an item without calling
import { HashMap } from "samekey/collections";

interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class RandomSet<T extends Hashable> {
  readonly #items: T[] = [];
  readonly #positions = new HashMap<T, number>();

  constructor(readonly randomBelow: (n: number) => number) {}

  get size(): number {
    return this.#items.length;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#positions.put(item, this.size);
    this.#items.push(item);
    return true;
  }

  remove(item: T): boolean {
    const position = this.#positions.remove(item);
    if (position === undefined) return false;
    const last = this.#items.pop()!;
    if (position < this.size) {
      this.#items[position] = last;
      this.#positions.put(last, position);
    }
    return true;
  }

  contains(item: T): boolean {
    return this.#positions.containsKey(item);
  }

  pick(): T | undefined {
    return this.size === 0 ? undefined : this.#items[Math.floor(Math.random() * this.size)];
  }
}
