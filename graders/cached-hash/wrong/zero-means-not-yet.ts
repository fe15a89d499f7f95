// Fails: Each part is hashed at most once
// Cause: One hash code is never remembered
export interface Part {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class Path {
  readonly #parts: readonly Part[];
  #hash: number | undefined;

  constructor(parts: readonly Part[]) {
    this.#parts = [...parts];
  }

  append(part: Part): Path {
    return new Path([...this.#parts, part]);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Path &&
      other.#parts.length === this.#parts.length &&
      this.#parts.every((part, index) => part.equals(other.#parts[index]))
    );
  }

  hashCode(): number {
    this.#hash ||= this.#parts.reduce(
      (hash, part) => (Math.imul(31, hash) + part.hashCode()) | 0,
      1,
    );
    return this.#hash;
  }
}
