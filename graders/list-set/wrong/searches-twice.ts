// Fails: An operation makes at most one equals call for each member
// Cause: One operation makes two equals calls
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
    if (!this.contains(item)) return false;
    const index = this.#indexOf(item);
    this.#members.splice(index, 1);
    return true;
  }

  values(): T[] {
    return [...this.#members];
  }

  #indexOf(item: T): number {
    return this.#members.findIndex((member) => item.equals(member));
  }
}
