// Fails: bits, has and values agree with the constructor
// Cause: `has` finds the member at bit 30
export class EnumSet<T extends string> {
  readonly #constants: readonly T[];
  readonly bits: number;

  constructor(constants: readonly T[], bits = 0) {
    this.#constants = constants;
    this.bits = bits;
  }

  has(name: T): boolean {
    return (this.bits & this.#maskOf(name)) > 0;
  }

  values(): T[] {
    return this.#constants.filter((name) => this.has(name));
  }

  with(name: T): EnumSet<T> {
    return new EnumSet(this.#constants, this.bits | this.#maskOf(name));
  }

  without(name: T): EnumSet<T> {
    return new EnumSet(this.#constants, this.bits & ~this.#maskOf(name));
  }

  complement(): EnumSet<T> {
    const all = -1 >>> (32 - this.#constants.length);
    return new EnumSet(this.#constants, this.bits ^ all);
  }

  #maskOf(name: T): number {
    const index = this.#constants.indexOf(name);
    if (index < 0) throw new RangeError(`${name} is not one of the constants.`);
    return 1 << index;
  }
}
