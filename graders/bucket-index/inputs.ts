import { fc, INT32_MAX, INT32_MIN, int32s, oneOf } from "samekey/laws";

export type Call = [hash: number, capacity: number];

const MAX_CAPACITY = 2 ** 30;

/** Most hashes lie within this many capacities of 0, so that an answer that counts its way there finishes. */
const MAX_LAPS = 50_000;

const capacities = oneOf(
  fc.integer({ min: 1, max: 40 }),
  fc.nat(30).map((power) => 2 ** power),
  fc.integer({ min: 1, max: 100_000 }),
  fc.integer({ min: 1, max: MAX_CAPACITY }),
);

export const calls = fc
  .tuple(int32s(), capacities)
  .map(([hash, capacity]): Call => [(hash % (capacity * MAX_LAPS)) | 0, capacity]);

export const examples: Call[] = [
  ...[3, 2, 1, 4, 5, 7, 10, 16, 49].flatMap((capacity) =>
    [0, 1, -1, capacity, -capacity, capacity + 1, -capacity - 1, -2 * capacity].map(
      (hash): Call => [hash, capacity],
    ),
  ),
  ...[10_000, 65_536, 65_537, 1_000_000_007, MAX_CAPACITY - 1, MAX_CAPACITY].flatMap((capacity) =>
    [0, -1, capacity - 1, capacity, -capacity, INT32_MAX, INT32_MIN + 1, INT32_MIN].map(
      (hash): Call => [hash, capacity],
    ),
  ),
];

export const farthestFromZero: Call[] = [
  [INT32_MAX, 31],
  [INT32_MIN, 31],
  [INT32_MIN, 1],
];
