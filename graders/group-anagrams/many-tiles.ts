import { ownNumbers, ownSizes } from "samekey/laws";

/** Short words, given as tile numbers, to follow words that bring in that many tiles in order. */
export type Numbered = [tiles: number, words: number[][]];

export function wordsWithTiles(count: number, extra: number[][]): string[][] {
  const tile = (n: number): string => `t${String(n).padStart(5, "0")}`;
  const words: string[][] = [];
  for (let n = 0; n < count; n++) (words[Math.floor(n / 300)] ??= []).push(tile(n));
  return [...words, ...extra.map((word) => word.map(tile))];
}

/** For widths of one to three digits, two lists of numbers that are the same digits in a row. */
const RUN_TOGETHER = [
  ["1 2", "12"],
  ["10 11 12", "101 112"],
  ["100 111 112 113", "1001 1111 2113"],
];

const numbered = (words: number[][]): Numbered => [Math.max(...words.flat()) + 1, words];
const own = ownNumbers();
const bases = [10, ...own.filter((k) => Number.isInteger(k) && k > 10 && k <= 36)];

/** Words that meet if tiles are given numbers, from 0 or 1, which run together or wrap round. */
export const numberedCases: Numbered[] = [
  ...bases.flatMap((base) =>
    RUN_TOGETHER.slice(0, own.includes(3) && base <= 16 ? 3 : 2).flatMap((pair) =>
      [0, 1].map((first) =>
        numbered(pair.map((word) => word.split(" ").map((id) => parseInt(id, base) - first))),
      ),
    ),
  ),
  ...[32, 256, ...ownSizes(5_000)].map((size) => numbered([[0], [1], [size - 1], [size]])),
];
