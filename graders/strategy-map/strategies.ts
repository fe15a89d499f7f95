/** Compares keys by their text, ignoring case. `hashes` are shared out by the text's first letter. */
export class IgnoringCase {
  readonly #hashes: number[];

  constructor(hashes: number[]) {
    this.#hashes = hashes;
  }

  equals(a: unknown, b: unknown): boolean {
    return String(a).toLowerCase() === String(b).toLowerCase();
  }

  hash(key: unknown): number {
    return this.#hashes[(String(key).toLowerCase().codePointAt(0) ?? 0) % this.#hashes.length];
  }
}

/** Compares keys by `Object.is`, which is stricter than their own `equals`, and than `===` on zeros. */
export class Identical {
  equals(a: unknown, b: unknown): boolean {
    return Object.is(a, b);
  }

  hash(): number {
    return 0;
  }
}

/** Compares records by id, refuses anything else, and counts its comparisons. */
export class ById {
  calls = 0;

  /** A mask of 0 makes every hash collide, and -1 leaves them well spread. */
  constructor(readonly mask: number) {}

  idOf(key: unknown): number {
    const id = (key as { id?: unknown } | undefined)?.id;
    if (typeof id !== "number")
      throw new TypeError("The strategy was given something that is not a key.");
    return id;
  }

  equals(a: unknown, b: unknown): boolean {
    this.calls++;
    return this.idOf(a) === this.idOf(b);
  }

  hash(key: unknown): number {
    const id = this.idOf(key);
    const once = Math.imul(id ^ (id >>> 16), 0x45d9f3b);
    const twice = Math.imul(once ^ (once >>> 16), 0x45d9f3b);
    return (twice ^ (twice >>> 16)) & this.mask;
  }
}
