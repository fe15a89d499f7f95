// Fails: bits, has and values agree with the constructor
const tables = new Map<string, Map<string, number>>();

function tableFor(constants: readonly string[]): Map<string, number> {
  const key = `${constants.length}:${constants.join(",")}`;
  let table = tables.get(key);
  if (!table) {
    table = new Map(constants.map((name, index) => [name, index]));
    tables.set(key, table);
  }
  return table;
}

export class EnumSet<T extends string> {
  readonly #constants: readonly T[];
  readonly bits: number;

  constructor(constants: readonly T[], bits = 0) {
    this.#constants = constants;
    this.bits = bits;
  }

  #bit(name: T): number {
    const index = tableFor(this.#constants).get(name) ?? -1;
    if (index < 0) throw new RangeError(`Unknown constant: ${name}`);
    return 1 << index;
  }

  has(name: T): boolean {
    return (this.bits & this.#bit(name)) !== 0;
  }

  values(): T[] {
    return this.#constants.filter((_, index) => (this.bits >>> index) & 1);
  }

  with(name: T): EnumSet<T> {
    return new EnumSet(this.#constants, this.bits | this.#bit(name));
  }

  without(name: T): EnumSet<T> {
    return new EnumSet(this.#constants, this.bits & ~this.#bit(name));
  }

  complement(): EnumSet<T> {
    return new EnumSet(this.#constants, this.bits ^ (2 ** this.#constants.length - 1));
  }
}
