import {
  fc,
  fewerItems,
  INT32_MAX,
  INT32_MIN,
  int32s,
  type LawOptions,
  ownNumbers,
  ownSizes,
  scramble,
} from "samekey/laws";
import { fingerprint } from "../../exercises/set-fingerprint/solution.ts";
import { type Family, valuesWithAwkwardPrints } from "../support/fingerprint-family.ts";

export const sets = (minLength: number): fc.Arbitrary<number[]> =>
  fc.uniqueArray(int32s(), { minLength, maxLength: 8 });

const range = (length: number, from: number): number[] =>
  Array.from({ length }, (_, n) => from + n);

const MANY = range(100, 0).map(scramble);

function examples(): number[][] {
  const awkward = valuesWithAwkwardPrints(
    (member) => fingerprint([member]),
    () => ({ empty: fingerprint([]), other: fingerprint([1]) }),
  );
  const aimed = [...new Set([...ownNumbers().map((k) => k | 0), ...awkward])];
  return [
    ...[[0], [1], [2, 1], [1, 0], [0, 1], [-1, 1, 0]],
    ...[
      [INT32_MAX, 1],
      [INT32_MIN, -1],
      [INT32_MAX, INT32_MIN],
    ],
    // A cache that joins the members takes these for one.
    ...[[1, 23], [12, 3], [123]],
    ...range(20, 1).map((n) => MANY.slice(n, n + 3)),
    // The first member is the one that is added or removed.
    ...aimed
      .flatMap((k) => [[k], [k, 1], [1, k], [2, k, 1]])
      .filter((set) => new Set(set).size === set.length),
    ...ownSizes(100).map((size) => MANY.slice(0, size)),
    MANY,
    MANY.toReversed(),
    range(100, -50),
    range(100, INT32_MAX - 99).reverse(),
    range(100, INT32_MIN),
  ];
}

let made: number[][] | undefined;

/** Options for a law about sets of at least `minLength` members. */
export function setOptions(minLength: number): LawOptions<number[]> {
  made ??= examples();
  const all = minLength === 0 ? [[], ...made] : made;
  return { examples: all, runs: all.length + 30, shrink: (set) => fewerItems(set, minLength) };
}

export function families(): Family<number[]>[] {
  const subsets = range(12, 1).reduce<number[][]>(
    (smaller, member) => [...smaller, ...smaller.map((subset) => [...subset, member])],
    [[]],
  );
  const pairs = range(64, -32).flatMap((a) => range(31 - a, a + 1).map((b) => [a, b]));
  const widePairs = pairs.map(([a, b]) => [a * 2 ** 24, b * 2 ** 24]);
  return [
    { name: "small subsets", members: subsets, atLeast: 3700 },
    { name: "close pairs", members: pairs, atLeast: 1800 },
    { name: "wide pairs", members: widePairs, atLeast: 1800 },
  ];
}
