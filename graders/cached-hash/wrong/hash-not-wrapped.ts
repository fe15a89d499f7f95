// Fails: The hash code follows the formula
// Cause: The result is outside the int32 range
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
    this.#hash ??= this.#parts.reduce((hash, part) => 31 * hash + part.hashCode(), 1);
    return this.#hash;
  }
}
