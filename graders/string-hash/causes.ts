import { INT32_MIN, isInt32 } from "samekey/laws";
import { stringHash } from "../../exercises/string-hash/solution.ts";
import { javaHash } from "./reference.ts";

const codeUnits = (text: string): number[] => text.split("").map((unit) => unit.charCodeAt(0));
const polynomial = (codes: Iterable<number>): number =>
  [...codes].reduce((hash, code) => (31 * hash + code) | 0, 0);

export function diagnose(text: string, actual: number): string | undefined {
  const expected = javaHash(text);
  const characters = [...text];
  if (typeof actual !== "number") return "The hash must be a number.";
  if (text === "") return "The hash starts at 0, and the empty string leaves it there.";
  if (actual === -expected && expected !== INT32_MIN)
    return "The sign is part of the hash. Do not use Math.abs.";
  if (actual === expected >>> 0)
    return "The result is unsigned. Java's int is signed, and runs from −2³¹ to 2³¹ − 1: use `| 0`.";
  if (!isInt32(actual))
    return Number.isNaN(actual)
      ? undefined
      : "JavaScript's numbers do not wrap by themselves. End every step with `| 0`.";

  const suspects: [hash: number, cause: string][] = [
    [
      codeUnits(text).reduce((sum, code) => sum + code, 0),
      "This is the plain sum of the codes. Multiply the hash by 31 before adding each one.",
    ],
    [
      polynomial(codeUnits(text).reverse()),
      "The characters are taken in reverse. The first one is multiplied most often.",
    ],
    [
      polynomial(characters.map((character) => character.codePointAt(0) ?? 0)),
      "Java hashes code units, not code points. Read each index with charCodeAt.",
    ],
    [
      polynomial(characters.map((character) => character.charCodeAt(0))),
      "`for…of` and `[...text]` go by code point, so the second half of a surrogate pair is skipped. Loop over the indices.",
    ],
    [polynomial(new TextEncoder().encode(text)), "Java hashes UTF-16 code units, not UTF-8 bytes."],
    ...[
      text.trim(),
      text.toLowerCase(),
      text.toWellFormed(),
      ...["NFC", "NFD", "NFKC"].map((form) => text.normalize(form)),
    ].map((tidied): [number, string] => [
      javaHash(tidied),
      "The text was trimmed, normalised or otherwise tidied. Hash it exactly as it is.",
    ]),
    [
      codeUnits(text).reduce((hash, code) => 31 * hash + code, 0) | 0,
      "The number passed 2⁵³ and lost its low bits before it was cut to 32. Wrap on every step.",
    ],
  ];
  return suspects.find(([hash]) => hash === actual)?.[1];
}

export function explainLong(piece: string): string | undefined {
  return stringHash(piece) === javaHash(piece)
    ? "Either some characters are skipped, or a number grows past 2⁵³ before it is wrapped."
    : undefined;
}
