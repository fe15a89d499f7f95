import { fc, INT32_MAX, INT32_MIN, int32s, scramble } from "samekey/laws";

/** Parts are equal when both fields match, so the name makes parts that collide. */
export type Part = [hash: number, name: string];

export const parts: fc.Arbitrary<Part> = fc.tuple(int32s(), fc.constantFrom("a", "b"));
export const lists = fc.array(parts, { maxLength: 5 });
export const listOf = (...hashes: number[]): Part[] => hashes.map((hash) => [hash, "a"]);
export const longList = listOf(...Array.from({ length: 99 }, (_, index) => scramble(index)));
export const examples = [
  [],
  // These paths hash to the values that are most often taken to mean "not yet".
  ...[0, -1, 1, INT32_MIN, INT32_MAX].map((hash) => listOf((hash - 31) | 0)),
  listOf(1, 2),
  listOf(INT32_MAX, INT32_MAX),
  longList,
];
