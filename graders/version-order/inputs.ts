import {
  type Edit,
  everyPair,
  fc,
  oneOf,
  ownNumbers,
  ownSizes,
  ownStrings,
  related,
  type Trial,
  type Triple,
} from "samekey/laws";
import { compareVersions } from "../../exercises/version-order/solution.ts";
import { digitsOf } from "./reference.ts";

const NUMBERS = [
  0n,
  1n,
  2n,
  9n,
  10n,
  11n,
  100n,
  2n ** 31n,
  2n ** 32n,
  2n ** 53n,
  2n ** 53n + 1n,
  2n ** 64n,
]
  .concat(
    [3n, 5n, 10n, 20n, 21n, 29n].flatMap((power) => [
      10n ** power - 1n,
      10n ** power,
      10n ** power + 1n,
    ]),
  )
  .concat([10n ** 30n - 2n, 10n ** 30n - 1n])
  .map(String);
const LETTERS = [
  "",
  "a",
  "b",
  "z",
  "aa",
  "ab",
  "ba",
  "az",
  "e",
  "x",
  "n",
  "xa",
  "xf",
  "rc",
  "alpha",
  "beta",
  "ch",
  "d",
];
const SHORT = [
  "0",
  "1",
  "2",
  "10",
  "1a",
  "1b",
  "0.0",
  "1.0",
  "1.1",
  "1.2",
  "1.10",
  "2.0",
  "1.0a",
  "1a.0",
  "1a.1",
  "1b.0",
  "1aa",
  "1.0.0",
  "1.0.1",
  "1.1.0",
];

const pair = (a: string, b: string): Triple<string> => [a, b, a];
/** Each value with the next, which is where rounding and truncation show. */
const neighbours = (values: string[]): string[][] =>
  values.slice(1).map((value, at) => [values[at], value]);

const OWN_NUMBERS = ownNumbers()
  .filter((k) => Number.isInteger(k) && k > 1 && k < 1e29)
  .map(BigInt);
const OWN_WORDS = ownStrings().filter((text) => /^[a-z]+$/.test(text));

const NUMBER_PAIRS = [
  ...neighbours(NUMBERS),
  ...NUMBERS.map((number) => ["2", number]),
  // Every length, with the difference in the first digit, the last, or the length alone.
  ...Array.from({ length: 29 }, (_, zeros) => "0".repeat(zeros)).flatMap((zeros) => [
    [`1${zeros}0`, `1${zeros}1`],
    [`1${zeros}9`, `2${zeros}0`],
    [`9${zeros}`, `1${zeros}0`],
  ]),
  ...OWN_NUMBERS.flatMap((k) => neighbours([0n, k - 1n, k, k + 1n].map(String))),
];

const LETTER_PAIRS = [
  ...neighbours(LETTERS.toSorted()),
  ...neighbours([..."abcdefghijklmnopqrstuvwxyz"]),
  ...[...LETTERS, ...OWN_WORDS].flatMap((word) => [
    ["", word],
    ["a", word],
    [word, `${word}a`],
    [word, "zz"],
  ]),
];

export const examples: Triple<string>[] = [
  ...everyPair(SHORT),
  ...NUMBER_PAIRS.flatMap(([x, y]) => [pair(x, y), pair(`1.${x}b`, `1.${y}a`)]),
  ...NUMBERS.flatMap((x) => [
    pair(`1.${x}`, "2.0"),
    pair(`${x}a`, `${x}b`),
    pair(x, `${x}.0`),
    pair(x, x),
  ]),
  ...LETTER_PAIRS.flatMap(([x, y]) => [pair(`0${x}`, `0${y}`), pair(`1.1${x}.2`, `1.1${y}.1`)]),
  pair("0xf", "1"),
  // Each two pairs join to the same text, and are in opposite orders.
  pair("1", "2.1"),
  pair("1.2", "1"),
  pair("2", "13"),
  pair("21", "3"),
  ...[3, 4, 5, 8, 16, 40, 300, ...ownSizes(2_000)].flatMap((count) => {
    const [start, word] = ["1.".repeat(count), `1${"a".repeat(count)}`];
    return [
      pair(`${start}2`, `${start}10`),
      pair(`${start}1`, `${start}1a`),
      pair(`${start}1`, `${start}1.0`),
      pair(`${word}a`, `${word}b`),
      pair(word, `${word}a`),
      pair(start + word, start + word),
      pair(`${word}.1`, `${word}a.0`),
    ];
  }),
];

const numbers = oneOf(
  fc.nat(12).map(String),
  fc.constantFrom(...NUMBERS),
  fc.bigInt(0n, 10n ** 30n - 1n).map(String),
);
const letters = oneOf(
  fc.constantFrom(...LETTERS),
  fc.string({ unit: fc.constantFrom(..."abcdefghijklmnopqrstuvwxyz"), maxLength: 4 }),
);
const segments = fc.tuple(numbers, letters).map((parts) => parts.join(""));

function editingSegment(
  texts: fc.Arbitrary<string>,
  edit: (segment: string, text: string) => string,
): fc.Arbitrary<Edit<string>> {
  return fc.tuple(fc.nat(4), texts).map(([position, text]) => (version) => {
    const parts = version.split(".");
    return parts
      .map((part, at) => (at === position % parts.length ? edit(part, text) : part))
      .join(".");
  });
}

export const ordering = {
  compare: compareVersions,
  build: (trial: Trial, name: string, version: string) => trial.define(name, version),
  related: related(
    fc.array(segments, { minLength: 1, maxLength: 5 }).map((parts) => parts.join(".")),
    editingSegment(numbers, (segment, number) => segment.replace(/\d+/, number)),
    editingSegment(letters, (segment, suffix) => digitsOf(segment) + suffix),
    segments.map((segment) => (version: string) => `${version}.${segment}`),
  ),
};

/** The same pair without one segment, or with letters cut from both. */
export function* shorterVersions([a, b]: Triple<string>): Generator<Triple<string>> {
  const versions = [a.split("."), b.split(".")];
  const longest = Math.max(...versions.map((parts) => parts.length));
  for (let at = 0; at < longest; at++) {
    const [x, y] = versions.map((parts) => parts.toSpliced(at, 1).join("."));
    if (x && y) yield pair(x, y);
  }
  const [x, y] = [a, b].map((version) => version.replace(/[a-z]/, ""));
  if (x !== a || y !== b) yield pair(x, y);
}
