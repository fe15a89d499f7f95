import {
  fc,
  fewerItems,
  INT32_MAX,
  INT32_MIN,
  int32s,
  ownNumbers,
  ownSizes,
  scramble,
} from "samekey/laws";

export type Token = [id: string, hash: number];
/** With `sharesObjects`, equal tokens are one object. */
export type Search = [text: Token[], pattern: Token[], sharesObjects?: boolean];

export const coded = (codes: number[], name = "t"): Token[] =>
  codes.map((code) => [`${name}${code}`, code]);
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
export const repeat = (codes: number[], times: number): number[] =>
  range(times).flatMap(() => codes);

/** The starts of the windows that agree with the pattern in their ids (0) or their hash codes (1). */
export function matchingWindows([text, pattern]: Search, field: 0 | 1): number[] {
  return range(Math.max(0, text.length - pattern.length + 1)).filter((start) =>
    pattern.every((token, i) => token[field] === text[start + i][field]),
  );
}

export const searches: fc.Arbitrary<Search> = fc.tuple(int32s(), int32s()).chain(([a, b]) => {
  const token = fc.constantFrom<Token>(["a", a], ["b", b], ["c", a]);
  return fc.tuple(
    fc.array(token, { maxLength: 20, size: "max" }),
    fc.array(token, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
  );
});
const noise = coded(range(1000).map(scramble));
const longText = noise.slice(0, 200);
export const largeSearches: Search[] = [
  [coded(repeat([0, 1], 30)), coded([0, 1, 0, 1, 0, 2])],
  [coded(repeat([7], 60)), coded(repeat([7], 10))],
  [noise, noise.slice(800)],
];

/** The Thue–Morse sequence, which collides with its complement modulo 2³² for every odd base. */
const parity = range(128).map((index) => index.toString(2).replaceAll("0", "").length % 2);

/** Long lists are cut only in large pieces, since each try is a whole search. */
const MOST_TRIED = 24;

export function* smallerSearches([text, pattern, sharesObjects]: Search): Generator<Search> {
  const places = text.length === pattern.length ? range(pattern.length) : [];
  for (const fewer of fewerItems(places, 1).take(MOST_TRIED)) {
    yield [fewer.map((at) => text[at]), fewer.map((at) => pattern[at]), sharesObjects];
  }
  for (const fewer of fewerItems(text).take(MOST_TRIED)) yield [fewer, pattern, sharesObjects];
  for (const fewer of fewerItems(pattern, 1).take(MOST_TRIED)) yield [text, fewer, sharesObjects];
}

const ownCodes = (): number[] =>
  ownNumbers()
    .filter(Number.isInteger)
    .map((k) => k | 0);

/** Places in the longest pattern that lie just past one of the answer's limits, from either end. */
const ownPlaces = (): number[] => ownSizes(199).flatMap((size) => [size, 199 - size]);

/** The text is the pattern, but for one unequal token with the same hash code. */
const impostorAt = (index: number, pattern: Token[]): Search => [
  pattern.with(index, ["other", pattern[index][1]]),
  pattern,
];

export const matchExamples = (): Search[] => [
  [[], coded([0])],
  [coded([0]), coded([0, 0])],
  [coded([0, 0, 0]), coded([0, 0])],
  [coded([1, 1, 1]), coded([1, 1])],
  [coded([1], "other"), coded([1])],
  [coded([1, 1, 2, 1, 1, 1, 2, 1, 1, 1]), coded([1, 1, 2, 1, 1, 1])],
  ...[INT32_MAX, ...ownCodes()].flatMap((code): Search[] => [
    [coded([-1, code, INT32_MIN, -code | 0, code, INT32_MIN]), coded([code, INT32_MIN])],
    [coded([code, code, -code | 0, code, code]), coded([code, code])],
  ]),
  [[...coded([1, 2]), ...coded([1, 2], "other"), ...coded([1, 2])], coded([1, 2])],
  ...range(12).map((index) => impostorAt(index, noise.slice(0, 12))),
  ...largeSearches,
  // The most matches, and the same with the last of them false.
  [coded(repeat([7], 1000)), coded([7])],
  [[...coded(repeat([7], 999)), ["other", 7]], coded([7])],
  // The largest sums.
  [coded(repeat([INT32_MAX], 204)), coded(repeat([INT32_MAX], 200))],
  ...[0, 101, 199, ...ownPlaces()].map((index) => impostorAt(index, longText)),
];

/** Every window has the pattern's hash codes, except at one place. */
const nearMisses = (index: number, length: number, windows: number): Search => [
  coded(repeat([0], length + windows - 1)),
  coded(repeat([0], length).with(index, 1)),
];

export const costExamples = (): Search[] => [
  [coded(repeat([1, 2], 10)), coded([1, 3])],
  [coded(repeat([2, 1, 5], 10)), coded([1, 2])],
  ...[31, 33, 37, 101, 131, 256, 257, 65599, 0x01000193, ...ownCodes()].flatMap(
    (base): Search[] => [
      [coded(repeat([7, 1, 0], 12)), coded([7, 0, base])],
      [coded(repeat([7, 0, 1], 12)), coded([7, base, 0])],
    ],
  ),
  // Codes that meet once they are reduced, rounded, or lose their high bits or their sign.
  ...[2 ** 16, 2 ** 30, INT32_MIN, -2, 1e9 + 7, INT32_MAX, ...ownCodes()].map((gap): Search => [
    coded(repeat([(1 + gap) | 0], 8)),
    coded([1]),
  ]),
  ...[INT32_MAX, ...ownCodes().filter(Boolean)].map((modulus): Search => [
    coded(repeat([modulus], 8)),
    coded([0]),
  ]),
  [coded(repeat([2 ** 30], 8)), coded([2 ** 30 + 1])],
  // Codes whose digits run together.
  [coded(repeat([1, 23], 10)), coded([12, 3])],
  [coded(repeat([11, 2, 1, 22], 10)), coded([1, 2])],
  ...range(12).map((index) => nearMisses(index, 12, 40)),
  nearMisses(0, 70, 220),
  ...[199, ...ownPlaces()]
    .map((index) => nearMisses(index, 200, Math.ceil(601 / (index + 1))))
    .slice(0, 8),
  ...largeSearches,
  [coded(repeat(parity, 7)), coded(parity.map((bit) => 1 - bit))],
];
