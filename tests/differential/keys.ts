import { ArrayList, comparing, nullsFirst, type Comparator } from "../../src/collections/index.ts";

const SCATTER = 0x61c88647;

/** The ways in which a Key may hash. Driver.java has the same rules. */
export const hashRules = {
  good: (key) => Math.imul(key.value, SCATTER),
  constant: () => 7,
  few: (key) => key.value % 5,
  "low-bits-zero": (key) => key.value << 4,
  "high-bits": (key) => key.value << 20,
  "per-object": (key) => Math.imul(key.id, SCATTER),
} satisfies Record<string, (key: Key) => number>;

/** The ways in which a Key may test equality. */
export const equalsRules = {
  good: (a, b) => a.value === b.value,
  asymmetric: (a, b) => a.value === b.value && a.id <= b.id,
  near: (a, b) => Math.abs(a.value - b.value) <= 5,
  never: () => false,
} satisfies Record<string, (a: Key, b: Key) => boolean>;

/** The comparators, besides the natural order. */
export const orderRules = {
  ties: (a, b) => Math.trunc(a.value / 4) - Math.trunc(b.value / 4),
  overflow: (a, b) => Math.imul(a.value - b.value, SCATTER),
  "never-zero": (a, b) => (a.value < b.value ? -1 : 1),
  "never-negative": (a, b) => (a.value > b.value ? 1 : 0),
  cyclic: (a, b) => ((((a.value - b.value + 15) % 31) + 31) % 31) - 15,
  fickle: (a, b) => (a.value - b.value) * (++a.world.comparisons % 7 === 0 ? -1 : 1),
  built: nullsFirst(
    comparing((key: Key) => key.value % 3)
      .thenComparing((key) => `n${key.value}`)
      .reversed(),
  ),
} satisfies Record<string, Comparator<Key>>;

/** The rules that all the keys of one episode follow. */
export interface Rules {
  hash: keyof typeof hashRules;
  equals: keyof typeof equalsRules;
  order: keyof typeof orderRules | "natural";
}

/** A mutable key that logs every call. Keys 2n and 2n + 1 start with the same value. */
export class Key {
  readonly id: number;
  readonly world: World;
  value: number;

  constructor(id: number, world: World) {
    this.id = id;
    this.world = world;
    this.value = id >> 1;
  }

  hashCode(): number {
    this.world.calls += ` h${this.id}`;
    return hashRules[this.world.rules.hash](this);
  }

  equals(other: unknown): boolean {
    this.world.calls += ` e${this.id}:${show(other)}`;
    return other instanceof Key && equalsRules[this.world.rules.equals](this, other);
  }

  compareTo(other: Key): number {
    this.world.calls += ` t${this.id}:${other.id}`;
    return this.value - other.value;
  }
}

/** The keys of one episode, and the calls made on them. */
export class World {
  readonly rules: Rules;
  calls = "";
  comparisons = 0;
  readonly #pool = new Map<string, unknown>();

  constructor(rules: Rules) {
    this.rules = rules;
  }

  makeComparator(): Comparator<unknown> | undefined {
    const { order } = this.rules;
    if (order === "natural") return undefined;
    return (a, b) => {
      this.calls += ` c${show(a)}:${show(b)}`;
      return orderRules[order](a as Key, b as Key);
    };
  }

  /** The value that a token names. The same token always gives the same object. */
  parse(token: string): unknown {
    if (!this.#pool.has(token)) this.#pool.set(token, this.#create(token[0], token.slice(1)));
    return this.#pool.get(token);
  }

  #create(type: string | undefined, text: string): unknown {
    if (type === "k") return new Key(Number(text), this);
    if (type === "a") return new ArrayList([Number(text) >> 1]);
    if (type === "i") return Number(text);
    if (type === "l") return BigInt(text);
    if (type === "d") return new Float64Array(BigInt64Array.of(BigInt(text)).buffer)[0];
    if (type === "b") return text === "true";
    return type === "s" ? text : null;
  }
}

/** The token for a value, as Driver.java prints it. */
export function show(value: unknown): string {
  if (value === null || value === undefined) return "null";
  if (value instanceof Key) return `k${value.id}`;
  if (Array.isArray(value)) return `${show(value[0])}=${show(value[1])}`;
  if (value instanceof ArrayList) return `a${value.toString().replaceAll(" ", "")}`;
  if (typeof value === "bigint") return `l${value}`;
  if (typeof value === "boolean") return `b${value}`;
  if (typeof value !== "number") return `s${value}`;
  if (Object.is(value, value | 0)) return `i${value}`;
  if (Number.isNaN(value)) return `d${0x7ff8n << 48n}`;
  return `d${new BigInt64Array(Float64Array.of(value).buffer)[0]}`;
}
