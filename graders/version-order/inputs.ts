import { type Edit, everyPair, fc, oneOf, related, type Trial, type Triple } from "samekey/laws";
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
export const examples: Triple<string>[] = [
  ...everyPair(SHORT),
  ...everyPair(NUMBERS).flatMap(([x, y]) => [
    pair(x, y),
    pair(`1.${x}b`, `1.${y}a`),
    pair(`1.${x}`, `2.${y}`),
  ]),
  ...everyPair(LETTERS).flatMap(([x, y]) => [
    pair(`1${x}`, `1${y}`),
    pair(`0${x}`, `0${y}`),
    pair(`1.1${x}.2`, `1.1${y}.1`),
  ]),
  pair("0xf", "1"),
  ...[3, 4, 5, 8, 16, 40, 300].flatMap((count) => {
    const [start, word] = ["1.".repeat(count), `1${"a".repeat(count)}`];
    return [
      pair(`${start}2`, `${start}10`),
      pair(`${start}1`, `${start}1a`),
      pair(`${start}1`, `${start}1.0`),
      pair(`${word}a`, `${word}b`),
      pair(word, `${word}a`),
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
