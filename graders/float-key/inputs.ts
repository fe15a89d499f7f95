import {
  fc,
  instancesOf,
  numbers,
  oneOf,
  related,
  replacingField,
  scramble,
  type Triple,
} from "samekey/laws";
import { Vector } from "../../exercises/float-key/solution.ts";

export type Fields = [x: number, y: number];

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

const pairs = [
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
  // An answer may replace a zero or a NaN with a stand-in that is a coordinate too.
  [0, 1],
  [0, -1],
  [NaN, 1],
  [NaN, -1],
];
export const examples = pairs.flatMap(([p, q]) => {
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
  return cases.map(([a, b]): Triple<Fields> => [a, b, b]);
});

/** The 1,024 vectors of the task's grid, then vectors from all over. */
export function nthVector(index: number): Fields {
  return index < 1024 ? [(index >> 5) / 32, (index & 31) / 32] : [index + 0.1, scramble(index) / 7];
}
