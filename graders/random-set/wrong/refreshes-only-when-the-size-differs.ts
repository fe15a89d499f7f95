// Fails: Each number picks a different stored item
// Cause: An item that was removed can still
import { HashSet } from "samekey/collections";

interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class RandomSet<T extends Hashable> {
  readonly #items = new HashSet<T>();
  #draw: T[] = [];

  constructor(readonly randomBelow: (n: number) => number) {}

  get size(): number {
    return this.#items.size;
  }

  add(item: T): boolean {
    return this.#items.add(item);
  }

  remove(item: T): boolean {
    return this.#items.remove(item);
  }

  contains(item: T): boolean {
    return this.#items.contains(item);
  }

  pick(): T | undefined {
    if (this.size === 0) return undefined;
    if (this.#draw.length !== this.size) this.#draw = [...this.#items];
    return this.#draw[this.randomBelow(this.size)];
  }
}
