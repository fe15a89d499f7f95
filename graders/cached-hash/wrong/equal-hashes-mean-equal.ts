// Fails: Paths are equal exactly when their parts are
// Cause: Different parts are taken for equal when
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
      other.hashCode() === this.hashCode()
    );
  }

  hashCode(): number {
    this.#hash ??= this.#parts.reduce(
      (hash, part) => (Math.imul(31, hash) + part.hashCode()) | 0,
      1,
    );
    return this.#hash;
  }
}
