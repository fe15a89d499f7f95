import fc from "fast-check";
import { int32s, isInt32, oneOf } from "./generators.ts";
import { aimed } from "./own-constants.ts";

export type Triple<T> = [T, T, T];

/** Makes a value that is equal, or nearly equal, to the one given, without changing that one. */
export type Edit<T> = (value: T) => T;

/**
 * Three values, each the one before it after an edit or none. Independent random values are almost
 * never equal, and a law about equal values would pass on them without being tested.
 */
export function related<T>(
  first: fc.Arbitrary<T>,
  ...edits: fc.Arbitrary<Edit<T>>[]
): fc.Arbitrary<Triple<T>> {
  const unchanged = fc.constant<Edit<T>>((value) => value);
  const replaced = first.map(
    (other): Edit<T> =>
      () =>
        other,
  );
  const edit = oneOf(unchanged, ...edits, replaced);
  return fc.tuple(first, edit, edit).map(([a, toB, toC]) => {
    const b = toB(a);
    return [a, b, toC(b)];
  });
}

/** Edits that put a fresh value in one field of a tuple or a record. */
export function replacingField<T extends object, Field extends keyof T>(
  field: Field,
  values: fc.Arbitrary<T[Field]>,
): fc.Arbitrary<Edit<T>> {
  return values.map((value) => (whole) => {
    const copy = (Array.isArray(whole) ? [...whole] : { ...whole }) as T;
    copy[field] = value;
    return copy;
  });
}

/**
 * Related tuples of `length` int32 values. The edits make the pairs that a shortcut confuses:
 * swapped fields, one bit, equal sums, and digits moved across a join (1, 23 and 12, 3).
 */
export function relatedInt32s<T extends number[]>(length: T["length"]): fc.Arbitrary<Triple<T>> {
  type Edits = fc.Arbitrary<Edit<number[]>>;
  const position = fc.nat(length - 1);
  const editOne = <P>(parameter: fc.Arbitrary<P>, edit: (value: number, p: P) => number): Edits =>
    fc.tuple(position, parameter).map(([at, p]): Edit<number[]> => {
      return (fields) => fields.with(at, edit(fields[at] ?? 0, p) | 0);
    });
  const editTwo = <P>(
    parameter: fc.Arbitrary<P>,
    edit: (x: number, y: number, p: P) => number[],
  ): Edits =>
    fc.tuple(fc.nat(Math.max(0, length - 2)), parameter).map(([at, p]): Edit<number[]> => {
      return (fields) => {
        const edited = edit(fields[at] ?? 0, fields[at + 1] ?? 0, p).map((field) => field + 0);
        return length > 1 && edited.every(isInt32) ? fields.toSpliced(at, 2, ...edited) : fields;
      };
    });

  const tuples = oneOf(
    ...[fc.nat(130), int32s()].map((field) =>
      fc.array(field, { minLength: length, maxLength: length }),
    ),
  );
  const multipliers = fc.constantFrom(1, 31, 10, 17, 37, 64, 100, 256, 1_000, 65_536, 1_000_000);
  const usual = related<number[]>(
    tuples,
    editOne(fc.constantFrom(1, -1), (value, step) => value + step),
    editOne(int32s(), (_, fresh) => fresh),
    editOne(fc.nat(32), (value, bit) => (bit === 32 ? -value : value ^ (1 << bit))),
    editTwo(fc.constant(0), (x, y) => [y, x]),
    editTwo(multipliers, (x, y, multiplier) => [x - 1, y + multiplier]),
    editTwo(fc.constant(0), (x, y) => [Math.trunc(x / 10), Number(`${Math.abs(x % 10)}${y}`)]),
  );
  const confused = new Map<number, Triple<number[]>[]>();
  return aimed(usual, {
    number(k, turn) {
      const triples = confused.get(k) ?? confusedBy(k, length);
      confused.set(k, triples);
      return triples.length > 0 ? fc.constant(triples[turn % triples.length]!) : undefined;
    },
  }) as fc.Arbitrary<Triple<T>>;
}

/** Tuples that become one if `k` multiplies a field, or is a field's modulus, mask or sentinel. */
function confusedBy(k: number, length: number): Triple<number[]>[] {
  const fields = [...Array(length).keys()];
  const only = (field: number, value: number): number[] =>
    fields.map((each) => (each === field ? value : 0));
  // A multiplier beyond 32 bits can still be cancelled, by a field that is negative.
  const half = Math.trunc(k / 2);
  const triples = (offset: number): Triple<number[]>[] => [
    ...fields.flatMap((high) =>
      fields
        .filter((low) => low !== high)
        .map((low): Triple<number[]> => {
          const [from, to] = isInt32(offset) ? [0, offset] : [-half, offset - half];
          return [only(high, 1).with(low, from), only(low, to), only(high, 1).with(low, from)];
        }),
    ),
    ...fields.map((field): Triple<number[]> => [
      only(field, 0),
      only(field, offset),
      only(field, 0),
    ]),
  ];
  const masked = fields.map((field): Triple<number[]> => [
    only(field, 0),
    only(field, k + 1),
    only(field, k - 1),
  ]);
  return [...triples(k), ...masked, ...triples(k + 1), ...triples(k - 1)].filter((triple) =>
    triple.flat().every(isInt32),
  );
}
