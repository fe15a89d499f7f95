import {
  type Edit,
  fc,
  fewerItems,
  oneOf,
  ownSizes,
  ownStrings,
  related,
  strings,
  type Triple,
} from "samekey/laws";

type Stops = string[];

export const pair = (a: Stops, b: Stops): Triple<Stops> => [a, b, a];

/** Shortens both lists in step. */
export function* smallerPairs([a, b]: Triple<Stops>): Generator<Triple<Stops>> {
  const places = [...(a.length > b.length ? a : b).keys()];
  for (const kept of fewerItems(places)) {
    const keep = (stops: Stops): Stops =>
      kept.filter((at) => at < stops.length).map((at) => stops[at]);
    yield pair(keep(a), keep(b));
  }
}

/** Just past each of the answer's own numbers, which may be a limit. */
export const ownLengths = ownSizes(1100).filter((size, at, sizes) => sizes[at + 1] !== size + 1);

export const numbered = (length: number): Stops =>
  Array.from({ length }, (_, index) => `s${index}`);

export const stopLists = fc.array(oneOf(fc.constantFrom("a", "b", "c"), strings()), {
  maxLength: 6,
});

export const relatedStops = related<Stops>(
  stopLists,
  strings().map((stop): Edit<Stops> => (stops) => [...stops, stop]),
  fc.tuple(fc.nat(5), strings()).map(
    ([at, stop]): Edit<Stops> =>
      (stops) =>
        stops.toSpliced(at, 1, stop),
  ),
  fc.constantFrom<Edit<Stops>>(
    (stops) => stops.slice(1),
    (stops) => stops.toReversed(),
    (stops) => [...new Set(stops)],
  ),
);

export const typicalStops: Stops[] = [
  [],
  ["a"],
  [""],
  ["b", "a"],
  ["a", "a"],
  ["a", "", "b"],
  ["a", "b", "a"],
  ["a,b"],
  ["a|b"],
  ["a\0b"],
  [" A "],
  ["e\u0301", "😀", "\ud800"],
  ["__proto__", "constructor"],
  ["abcdefgh"],
  ["z".repeat(300)],
  numbered(12),
  numbered(300),
  ...ownLengths.map(numbered),
  ...ownStrings().flatMap((own) => [[own], [`a${own}b`, own]]),
];

const SEPARATORS = [
  ...ownStrings(),
  ",",
  "|",
  " ",
  "-",
  ", ",
  "->",
  "=>",
  " -> ",
  " > ",
  " → ",
  " - ",
  " | ",
  " / ",
  '","',
  "','",
  "\r\n",
];

/** Two routes of one length that read the same when joined by `separator`, or by a run of it. */
const shifted = (separator: string): Triple<Stops> =>
  pair([`a${separator}`, "b"], ["a", `${separator}b`]);

export const nearMisses: Triple<Stops>[] = [
  pair(["a"], ["b"]),
  pair(["a"], ["a", "b"]),
  pair([], ["a"]),
  pair(["a", "b"], ["b", "a"]),
  pair(["a"], ["a", "a"]),
  pair(["a", "a", "b"], ["a", "b", "b"]),
  pair(["a", "b", "c", "d"], ["a", "c", "b", "d"]),
  pair(["ab", "c"], ["a", "bc"]),
  ...SEPARATORS.flatMap((separator) => [
    pair(["a", "b"], [`a${separator}b`]),
    shifted(separator),
    // Escaping the separator but not the escape character.
    pair(["a\\", `b${separator}c`], [`a${separator}b\\`, "c"]),
  ]),
  pair([], [""]),
  pair(["a"], ["a", ""]),
  pair(["", "a"], ["", "b"]),
  pair(["a"], ["a", "undefined"]),
  pair(["a"], ["A"]),
  pair(["a"], ["a "]),
  pair(["a"], ["a\0"]),
  pair(["1"], ["01"]),
  pair(["é"], ["e\u0301"]),
  pair(["😀"], ["😁"]),
  pair(["\ud800"], ["\ud801"]),
  pair(["a", "Aa", "b"], ["a", "BB", "b"]),
  ...ownStrings().flatMap((own) => [pair([], [own]), pair([""], [own]), pair(["a"], ["a", own])]),
  ...[300, ...ownLengths].flatMap((length) => {
    const run = "z".repeat(length);
    return [pair([`${run}a`], [`${run}b`]), pair([`${run}a${run}`], [`${run}b${run}`])];
  }),
  ...[12, 300, ...ownLengths].flatMap((length) =>
    [0, (length >> 1) + 1, length - 1].map((at) =>
      pair(numbered(length), numbered(length).with(at, "x")),
    ),
  ),
];

/** Tries each separator, and gives the first pair that `equal` confuses, if any. */
export function joinedAlike(
  separators: Iterable<string>,
  equal: (a: Stops, b: Stops) => boolean,
): Triple<Stops>[] {
  for (const separator of separators) {
    const [a, b] = shifted(separator);
    try {
      if (equal([...a], [...b])) return [pair(a, b)];
    } catch {
      // The law then meets the same exception, and reports it with its input.
      return [pair(a, b)];
    }
  }
  return [];
}
