import fc from "fast-check";
import { aimed } from "./own-constants.ts";

export const INT32_MIN = -(2 ** 31);
export const INT32_MAX = 2 ** 31 - 1;

export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** Picks one of `choices` evenly, and shrinks towards the first. */
export function oneOf<T>(...choices: fc.Arbitrary<T>[]): fc.Arbitrary<T> {
  return fc.oneof({ withCrossShrink: true }, ...choices);
}

/** Any int32, often a small one or one beside a power of two. */
export function int32s(): fc.Arbitrary<number> {
  const nearPowerOfTwo = fc
    .tuple(fc.nat(31), fc.integer({ min: -1, max: 1 }), fc.boolean())
    .map(([power, offset, negative]) => ((negative ? -1 : 1) * 2 ** power + offset) | 0);
  const usual = oneOf(
    fc.integer({ min: -3, max: 3 }),
    fc.integer({ min: -130, max: 130 }),
    fc.constantFrom(INT32_MAX, INT32_MIN, INT32_MAX - 1, INT32_MIN + 1),
    nearPowerOfTwo,
    fc.integer(),
  );
  return aimed(usual, {
    number: (k) =>
      Number.isInteger(k) ? fc.constantFrom(...around(k).map((value) => value | 0)) : undefined,
  });
}

/** A constant, its neighbours, and the small numbers that it may be confused with. */
function around(k: number): number[] {
  return [0, 1, k, k, k + 1, k - 1, -k, 2 * k];
}

/** Any number but NaN: often a small integer, a fraction, -0, an extreme or an infinity. */
export function numbers(): fc.Arbitrary<number> {
  const extremes = [Infinity, Number.MAX_VALUE, Number.MIN_VALUE, 2 ** 53, 2 ** 32, 2 ** 31];
  const usual = oneOf(
    fc.integer({ min: -3, max: 12 }),
    fc.constantFrom(0, -0, 0.5, -0.5, 0.25, 0.3, 0.1 + 0.2, 1e-9),
    fc.constantFrom(...extremes.flatMap((extreme) => [extreme, -extreme])),
    fc.double({ noNaN: true }),
  );
  return aimed(usual, { number: (k) => fc.constantFrom(...around(k), k / 2, 1 / k) });
}

const SEPARATORS = [..." ,|:;-_./\\\"'[]{}#=&%~\0\n\t\x1f"];
const UNUSUAL_CHARACTERS = ["é", "e\u0301", "ß", "İ", "中", "😀", "\ud800", "\udc00", "\uffff"];
const AWKWARD_WORDS = ["", "__proto__", "constructor", "toString", "null", "undefined", "Aa", "BB"];

/** Any string: often empty, or with separators, astral characters or a name such as `__proto__`. */
export function strings(maxLength = 8): fc.Arbitrary<string> {
  const anyCodeUnit = fc.nat(0xffff).map((unit) => String.fromCharCode(unit));
  const character = oneOf(
    fc.constantFrom(..."abAB01"),
    fc.constantFrom(...SEPARATORS),
    fc.constantFrom(...UNUSUAL_CHARACTERS),
    anyCodeUnit,
  );
  const usual = oneOf(
    fc.string({ unit: fc.constantFrom(..."abc"), maxLength: Math.min(3, maxLength) }),
    fc.string({ unit: character, maxLength, size: "max" }),
    fc.constantFrom(...AWKWARD_WORDS),
  );
  return aimed(usual, {
    string: (text) =>
      fc.constantFrom("", "a", text, text, `a${text}`, `${text}a`, `a${text}a`, text + text),
  });
}

/** Values for a map, among them every falsy one. */
export function mapValues(): fc.Arbitrary<unknown> {
  const usual = oneOf<unknown>(
    fc.integer({ min: 1, max: 99 }),
    fc.constantFrom(undefined, null, 0, "", false, NaN),
  );
  const sentinel = (constant: unknown): fc.Arbitrary<unknown> =>
    fc.constantFrom(1, constant, constant);
  return aimed(usual, { number: sentinel, string: sentinel });
}
