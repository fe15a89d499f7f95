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
  },
  {
    name: "stock levels",
    members: range(4096).map((digits) =>
      [..."abc"]
        .map((key, at): Entry => [key, ((digits >> (4 * at)) & 15) - 1])
        .filter(([, value]) => value >= 0),
    ),
    atLeast: 3700,
  },
  {
    name: "single entries",
    members: range(4096).map((n): Entry[] => [[`k${n >> 4}`, n & 15]]),
    atLeast: 3700,
  },
];
