// Fails: remove deletes the equal member and no other
// Cause: An object that was used before gets
export interface Equatable {
  equals(other: unknown): boolean;
}

export class ListSet<T extends Equatable> {
  readonly #members = new Set<T>();
  readonly #found = new WeakSet<T>();

  get size(): number {
    return this.#members.size;
  }

  #find(item: T): T | undefined {
    for (const member of this.#members) {
      if (member.equals(item)) return member;
    }
    return undefined;
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#members.add(item);
    return true;
  }

  contains(item: T): boolean {
    if (this.#found.has(item)) return true;
    if (this.#find(item) === undefined) return false;
    this.#found.add(item);
    return true;
  }

  remove(item: T): boolean {
    const member = this.#find(item);
    if (member === undefined) return false;
    this.#found.delete(item);
    this.#found.delete(member);
    return this.#members.delete(member);
  }

  values(): T[] {
    return Array.from(this.#members);
  }
}
