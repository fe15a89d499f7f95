/**
 * A key whose id can change. Ids 0 and 1 share a hash code, as do 2 and 3, and so on. The id is no
 * own property, so code under test cannot get by on a key's fields or its text.
 */
export class MutableKey {
  #id: number;
  constructor(id: number) {
    this.#id = id;
  }
  get id(): number {
    return this.#id;
  }
  set id(id: number) {
    this.#id = id;
  }
  equals(other: unknown): boolean {
    return other instanceof MutableKey && other.id === this.id;
  }
  hashCode(): number {
    return this.id >> 1;
  }
}
