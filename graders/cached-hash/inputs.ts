import { hashList } from "samekey/collections";
import { fc, INT32_MAX, INT32_MIN, int32s, ownNumbers, scramble } from "samekey/laws";

/** Parts are equal when both fields match, so the name makes parts that collide. */
export type Part = [hash: number, name: string];

export const parts: fc.Arbitrary<Part> = fc.tuple(int32s(), fc.constantFrom("a", "b"));
export const lists = fc.array(parts, { maxLength: 5 });
export const listOf = (...hashes: number[]): Part[] => hashes.map((hash) => [hash, "a"]);
export const longList = listOf(...Array.from({ length: 100 }, (_, index) => scramble(index)));
export const hashOf = (list: Part[]): number => hashList(list.map(([hash]) => hash));

/** Hash codes that might be taken to mean "not yet". */
export const sentinels = [0, -1, 1, INT32_MIN, INT32_MAX, ...ownNumbers().map((k) => k | 0)];
export const hashingTo = (hash: number): Part[] => listOf((hash - 31) | 0);

export const examples = [
  [],
  ...sentinels.flatMap((hash) => [
    hashingTo(hash),
    listOf(hash),
    [...hashingTo(hash), ...listOf(5)],
  ]),
  listOf(1, 2),
  listOf(1, 1),
  listOf(INT32_MAX, INT32_MAX),
  longList,
];

const collidingAt = (at: number): Part[] => longList.with(at, [longList[at][0], "b"]);
export const pairs: [Part[], Part[]][] = [
  [[], []],
  [listOf(1), listOf(1)],
  [listOf(1), [[1, "b"]]],
  [listOf(1), listOf(1, 2)],
  [listOf(1, 2), listOf(2, 1)],
  [listOf(1, 2), listOf(1, 3)],
  [listOf(0, 31), listOf(1, 0)],
  [[], listOf(-30)],
  [
    [
      [1, "a"],
      [1, "b"],
    ],
    [
      [1, "b"],
      [1, "a"],
    ],
  ],
  [hashingTo(0), hashingTo(0)],
  [longList, longList],
  ...[0, 50, 99].map((at): [Part[], Part[]] => [longList, collidingAt(at)]),
];
