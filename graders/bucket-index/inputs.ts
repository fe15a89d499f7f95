import { fc, INT32_MAX, INT32_MIN, int32s, isInt32, oneOf, ownNumbers } from "samekey/laws";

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

const isAllowed = ([hash, capacity]: Call): boolean =>
  isInt32(hash) && Number.isInteger(capacity) && capacity >= 1 && capacity <= MAX_CAPACITY;
const beside = (k: number): number[] => [k, k - 1, k + 1];

/** Hashes at and beside multiples of the capacity, where a rounded quotient is one out. */
function nearMultiples(capacity: number, laps: number): Call[] {
  return [laps, -laps].flatMap((n) => beside(n * capacity).map((hash): Call => [hash, capacity]));
}

/** Calls with the answer's own constants, and with capacities that resemble a power of two. */
export function aimedCalls(): Call[] {
  const own = ownNumbers().flatMap(beside);
  const powers = Array.from({ length: 30 }, (_, power) => 2 ** (power + 1));
  const aimedCapacities = [...own, ...powers.flatMap((k) => [...beside(k), 3 * k])];
  return [
    ...aimedCapacities.flatMap((capacity) =>
      [-1, capacity, -capacity - 2].map((hash): Call => [hash, capacity]),
    ),
    ...own.flatMap((capacity) => nearMultiples(capacity, 3)),
    ...own.flatMap((k) => [k, -k].map((hash): Call => [hash, 100_003])),
  ].filter(isAllowed);
}

export function farthestFromZero(): Call[] {
  const sizes = [31, 1, 2, 3, 49, 1_000, 65_537, 2 ** 24 + 1, ...ownNumbers().flatMap(beside)];
  return sizes
    .flatMap((capacity): Call[] => [
      [INT32_MAX, capacity],
      [INT32_MIN, capacity],
      ...nearMultiples(capacity, Math.floor(INT32_MAX / capacity)),
    ])
    .filter(isAllowed);
}

/** Calls in a row that a cache takes for one if it joins, adds or drops its arguments. */
export const lookalikes: [Call, Call][] = [
  [
    [57, 113],
    [571, 13],
  ],
  [
    [58, 45],
    [45, 58],
  ],
  [
    [59, 43],
    [59, 47],
  ],
  [
    [61, 41],
    [62, 41],
  ],
  [
    [63, 53],
    [63 + 2 ** 16, 53],
  ],
];
