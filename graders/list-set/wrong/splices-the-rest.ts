// Fails: remove deletes the equal member and no other
// Cause: Removing one member deletes others with it
export interface Equatable {
  equals(other: unknown): boolean;
}

export class ListSet<T extends Equatable> {
  readonly #members: T[] = [];

  get size(): number {
    return this.#members.length;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#members.push(item);
    return true;
  }

  contains(item: T): boolean {
    return this.#indexOf(item) >= 0;
  }

  remove(item: T): boolean {
    const index = this.#indexOf(item);
    if (index < 0) return false;
    this.#members.splice(index);
    return true;
  }

  values(): T[] {
    return [...this.#members];
  }

  #indexOf(item: T): number {
    return this.#members.findIndex((member) => item.equals(member));
  }
}
