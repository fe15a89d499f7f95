// Fails: append gives a new path and leaves the old one alone
// Cause: This hash code is wrong only when
export interface Part {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class Path {
  readonly #parts: readonly Part[];
  #hash: number | undefined;
  #prefixHash: number | undefined;

  constructor(parts: readonly Part[]) {
    this.#parts = [...parts];
  }

  append(part: Part): Path {
    const longer = new Path([...this.#parts, part]);
    longer.#prefixHash = this.#hash ?? this.#prefixHash;
    return longer;
  }

  equals(other: unknown): boolean {
    if (typeof other !== "object" || other === null || !(#parts in other)) return false;
    const theirs = other.#parts;
    return (
      theirs.length === this.#parts.length && this.#parts.every((part, i) => part.equals(theirs[i]))
    );
  }

  hashCode(): number {
    if (this.#hash === undefined) {
      const rest = this.#prefixHash === undefined ? this.#parts : this.#parts.slice(-1);
      let hash = this.#prefixHash ?? 1;
      for (const part of rest) hash = (31 * hash + part.hashCode()) | 0;
      this.#hash = hash;
    }
    return this.#hash;
  }
}
