import {
  fc,
  instancesOf,
  numbers,
  oneOf,
  ownNumbers,
  related,
  replacingField,
  sameValueZero,
  scramble,
  type Triple,
} from "samekey/laws";
import { Vector } from "../../exercises/float-key/solution.ts";
import { inputsWithAwkwardHashes } from "../support/mixed-hashes.ts";

export type Fields = [x: number, y: number];

export const same = (a: Fields, b: Fields): boolean =>
  sameValueZero(a[0], b[0]) && sameValueZero(a[1], b[1]);

const coordinates = oneOf(fc.constantFrom(0, -0, NaN), numbers());
export const vectors = instancesOf(
  Vector,
  related<Fields>(
    fc.tuple(coordinates, coordinates),
    replacingField<Fields, 0>(0, coordinates),
    replacingField<Fields, 1>(1, coordinates),
    fc.constant(([x, y]: Fields): Fields => [y, x]),
    fc.constant(([x, y]: Fields): Fields => [x === 0 ? -x : x, y === 0 ? -y : y]),
  ),
);

/** The number with these two halves of 32 bits. */
function fromBits(high: number, low: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setInt32(0, high);
  view.setInt32(4, low);
  return view.getFloat64(0);
}

const HIGH_BITS_OF_ONE = 0x3ff00000;

const PAIRS = [
  [NaN, NaN],
  [0, -0],
  [NaN, 0],
  [NaN, Infinity],
  [Infinity, Infinity],
  [Infinity, -Infinity],
  [1, -1],
  [0.3, 0.1 + 0.2],
  [0, Number.MIN_VALUE],
  [2 ** 53, 2 ** 53 + 2],
  [Number.MAX_VALUE, Infinity],
  [1, 1 + Number.EPSILON],
  [Number.MIN_VALUE, -Number.MIN_VALUE],
  [1, 2 ** 32 + 1],
  // `hashDouble` gives these one hash code.
  [0, fromBits(HIGH_BITS_OF_ONE, HIGH_BITS_OF_ONE)],
  // An answer may replace a zero or a NaN with a stand-in that is a coordinate too.
  [0, 1],
  [0, -1],
  [NaN, 1],
  [NaN, -1],
];

const pair = (a: Fields, b: Fields): Triple<Fields> => [a, b, b];

function placings([p, q]: number[]): Triple<Fields>[] {
  const cases: [Fields, Fields][] = [
    [
      [p, 1],
      [q, 1],
    ],
    [
      [1, p],
      [1, q],
    ],
    [
      [p, q],
      [q, p],
    ],
    [
      [p, p],
      [q, q],
    ],
    [
      [NaN, p],
      [NaN, q],
    ],
    [
      [p, NaN],
      [q, NaN],
    ],
  ];
  return cases.map(([a, b]) => pair(a, b));
}

/** Vectors that are likely to have extreme hash codes. */
function withAwkwardHashes(): Fields[] {
  const nearOne = (low: number): number => fromBits(HIGH_BITS_OF_ONE, low);
  const families: ((input: number) => Fields)[] = [
    (input) => [0, nearOne(input)],
    (input) => [nearOne(input), 0],
    (input) => [0, input],
  ];
  return families.flatMap((fieldsAt) =>
    inputsWithAwkwardHashes((input) => new Vector(...fieldsAt(input)).hashCode()).map(fieldsAt),
  );
}

function makeExamples(): Triple<Fields>[] {
  const standIns = ownNumbers().flatMap((k) => [NaN, 0, Infinity].map((special) => [special, k]));
  const limits = [2, -2, -0, Infinity, -Infinity, Number.MAX_VALUE];
  return [
    ...PAIRS.flatMap(placings),
    ...standIns.flatMap((numbers) => placings(numbers).slice(0, 2)),
    // These become one if the coordinates are joined as text.
    pair([1, 23], [12, 3]),
    pair([1.5, 2], [1, 5.2]),
    ...limits.flatMap((x) => limits.map((y) => pair([x, y], [x + 0, y + 0]))),
    ...withAwkwardHashes().map((fields) => pair(fields, fields)),
  ];
}

let made: Triple<Fields>[] | undefined;

export function options(): { examples: Triple<Fields>[]; runs: number } {
  made ??= makeExamples();
  return { examples: made, runs: made.length + 60 };
}

/** The 1,024 vectors of the task's grid, then vectors from all over. */
export function nthVector(index: number): Fields {
  return index < 1024 ? [(index >> 5) / 32, (index & 31) / 32] : [index + 0.1, scramble(index) / 7];
}
