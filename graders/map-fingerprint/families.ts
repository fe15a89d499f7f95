import { type Entry, range } from "./inputs.ts";

function shuffles(values: number[]): number[][] {
  if (values.length === 0) return [[]];
  return values.flatMap((first, at) =>
    shuffles(values.toSpliced(at, 1)).map((rest) => [first, ...rest]),
  );
}

export const families = [
  {
    name: "shuffles",
    members: shuffles([1, 2, 3, 4, 5, 6]).map((values) =>
      values.map((value, at): Entry => ["abcdef"[at], value]),
    ),
    atLeast: 650,
    cause:
      "The total loses track of which key holds which value. Scramble the key, combine it with the value, and scramble again.",
  },
  {
    name: "stock levels",
    members: range(4096).map((digits) =>
      [..."abc"]
        .map((key, at): Entry => [key, ((digits >> (4 * at)) & 15) - 1])
        .filter(([, value]) => value >= 0),
    ),
    atLeast: 3700,
    cause:
      "Every entry must leave its own mark, even one that holds 0. Scramble the key before it meets the value, and then scramble the pair.",
  },
  {
    name: "single entries",
    members: range(4096).map((n): Entry[] => [[`k${n >> 4}`, n & 15]]),
    atLeast: 3700,
    cause:
      "Use the whole key, and keep a change in it from cancelling a change in the value: scramble it before they meet.",
  },
];
