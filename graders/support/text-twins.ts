import { ownSizes, ownStrings } from "samekey/laws";
import { HASH_TWINS } from "./hash-twins.ts";
import { NEAR_TWINS } from "./separators.ts";

const padded = (length: number): [string, string][] => {
  const run = "a".repeat(length);
  return [
    [`${run}b`, `${run}c`],
    [`b${run}`, `c${run}`],
    [`${run}b${run}`, `${run}c${run}`],
  ];
};

/** Pairs of different texts that something looser than `===` takes for one. */
export const textTwins: [string, string][] = [
  ...NEAR_TWINS,
  ...HASH_TWINS,
  ["app", "apple"],
  ["a", " a"],
  ["", "a"],
  ["a.c", "abc"],
  ["a*", "ab"],
  ["a-b", "a_b"],
  ["a b", "a  b"],
  ["1", "1.0"],
  ...ownStrings().flatMap((text): [string, string][] => [
    [text, text],
    [text, ""],
    [text, "a"],
    [`a${text}`, "a"],
    [`${text}a`, "a"],
    [`a${text}b`, `a${text}c`],
    [`b${text}a`, `c${text}a`],
    ...ownStrings().map((other): [string, string] => [text, other]),
  ]),
  ...[40, ...ownSizes(2_000)].flatMap(padded),
];
