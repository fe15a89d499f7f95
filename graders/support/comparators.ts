import {
  checkOrderMatches,
  type Comparator,
  copyData,
  type Ordering,
  ownSizes,
  ownStrings,
  type SampleOptions,
  type Triple,
} from "samekey/laws";

/** A comparator may return any number of the right sign, so these scale one that returns -1, 0 or 1. */
export const SCALES: readonly number[] = [1, 0.25, 2 ** 32, Number.MIN_VALUE, Infinity];

/** The sign of `order`, times `scale`. */
export function scaled(order: number, scale: number): number {
  return order === 0 ? 0 : Math.sign(order) * scale;
}

/** -1, 0 or 1 if `compare` agrees with itself both ways round, and otherwise undefined. */
export function agreedSign<T>(compare: Comparator<T>, a: T, b: T): number | undefined {
  const [forwards, backwards] = [
    compare(copyData(a), copyData(b)),
    compare(copyData(b), copyData(a)),
  ].map(Math.sign);
  return forwards === -backwards ? forwards + 0 : undefined;
}

/** Requires the order of `reference` for the pairs that `applies` accepts, even while shrinking. */
export function checkOrderWhere<T>(
  ordering: Ordering<T, T>,
  reference: Comparator<T>,
  applies: (values: Triple<T>) => boolean,
  { examples = [], shrink, cause }: Pick<SampleOptions<T>, "examples" | "shrink" | "cause">,
): void {
  const chosen = examples.filter(applies);
  checkOrderMatches({ ...ordering, related: ordering.related.filter(applies) }, reference, {
    examples: chosen,
    runs: chosen.length + 40,
    shrink: shrink && ((values) => [...shrink(values)].filter(applies)),
    cause,
  });
}

/** Pairs of different strings that a shortcut for `<` ties or swaps, some made from the answer's constants. */
export function hardTextPairs(): [string, string][] {
  const pairs = [
    ["a", "b"],
    ["Z", "a"],
    ["A", "a"],
    ["", "a"],
    ["a", "ab"],
    ["ab", "b"],
    ["a", "aa"],
    ["a", "a "],
    [" a", "a"],
    ["a", "a\0"],
    ["", "\0"],
    ["a\0a", "a\0b"],
    ["a", "a\uffff"],
    ["10", "9"],
    ["01", "1"],
    ["Aa", "BB"],
    ["e\u0301", "é"],
    ["a", "\u0161"],
    ["😀", "\uffff"],
    ["😀", "😁"],
    ["\ud800", "\ud801"],
    ['a"', "a#"],
    ["a\n", "a!"],
    ["__proto__", "constructor"],
    ...[70, ...ownSizes(5_000)].map((length) => [..."ab"].map((end) => "a".repeat(length) + end)),
    ...ownStrings().flatMap((text) => [
      ["", text],
      ["a", text],
      ["a", `a${text}`],
      ["b", `${text}a`],
      [`${text}a`, `${text}b`],
      [`a${text}`, "a\0"],
      [text, "\uffff"],
    ]),
  ];
  return pairs.filter(([x, y]) => x !== y) as [string, string][];
}
