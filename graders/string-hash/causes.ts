import { isInt32, ownSizes } from "samekey/laws";
import { stringHash } from "../../exercises/string-hash/solution.ts";
import { javaHash } from "./reference.ts";

const codeUnits = (text: string): number[] => text.split("").map((unit) => unit.charCodeAt(0));
const polynomial = (codes: Iterable<number>): number =>
  [...codes].reduce((hash, code) => (31 * hash + code) | 0, 0);
const unwrapped = (text: string): number =>
  codeUnits(text).reduce((hash, code) => 31 * hash + code, 0);

function sumOfTerms(text: string): number {
  let power = 1;
  let sum = 0;
  for (const code of codeUnits(text).reverse()) {
    sum += power * code;
    power = Math.imul(power, 31);
  }
  return sum | 0;
}

const ROUNDED =
  "A number passed 2⁵³ and lost its low bits before it was cut to 32. Wrap on every step.";

const SUSPECTS: [hash: (text: string) => number, cause: string][] = [
  [
    (text) => Math.abs(javaHash(text)),
    "Negative hashes lose their sign, which is part of the hash.",
  ],
  [
    (text) => javaHash(text) >>> 0,
    "The result is unsigned. Java's int is signed, and runs from −2³¹ to 2³¹ − 1: use `| 0`.",
  ],
  [unwrapped, "JavaScript's numbers do not wrap by themselves. End every step with `| 0`."],
  [(text) => unwrapped(text) | 0, ROUNDED],
  [sumOfTerms, ROUNDED],
  [
    (text) => codeUnits(text).reduce((sum, code) => sum + code, 0),
    "This is the plain sum of the codes. Multiply the hash by 31 before adding each one.",
  ],
  [
    (text) => polynomial(codeUnits(text).reverse()),
    "The characters are taken in reverse. The first one is multiplied most often.",
  ],
  [
    (text) => polynomial([...text].map((character) => character.codePointAt(0) ?? 0)),
    "Java hashes code units, not code points. Read each index with charCodeAt.",
  ],
  [
    (text) => polynomial([...text].map((character) => character.charCodeAt(0))),
    "The second half of a surrogate pair is skipped. `for…of` and `[...text]` go by code point, so loop over the indices.",
  ],
  [
    (text) => polynomial(new TextEncoder().encode(text)),
    "Java hashes UTF-16 code units, not UTF-8 bytes.",
  ],
  ...[
    (text: string) => text.trim(),
    (text: string) => text.toLowerCase(),
    (text: string) => text.toWellFormed(),
    ...["NFC", "NFD", "NFKC"].map((form) => (text: string) => text.normalize(form)),
  ].map((tidy): (typeof SUSPECTS)[number] => [
    (text) => javaHash(tidy(text)),
    "This is the hash of a tidied copy of the text. Hash it exactly as it is.",
  ]),
];

/** Mistakes can agree on one text, so a suspect must predict these too. */
const WITNESSES = ["ab", "Edinburgh"];
/** Longer texts are slow to try against every suspect. */
const LONGEST_SUSPECTED = 30_000;

export function diagnose(text: string, actual: number): string | undefined {
  if (typeof actual !== "number") return "The hash must be a number.";
  const cap = ownSizes(text.length - 1).find((size) => javaHash(text.slice(0, size)) === actual);
  const isCapped = (size: number): boolean =>
    stringHash("z".repeat(size + 1)) === javaHash("z".repeat(size));
  if (cap !== undefined && isCapped(cap))
    return `The hash stops short of the end: only the first ${cap} code units count.`;
  const tail = ownSizes(text.length - 1).find((size) => javaHash(text.slice(-size)) === actual);
  if (tail !== undefined && isCapped(tail))
    return `The start of the text is skipped: only the last ${tail} code units count.`;
  if (text.length > LONGEST_SUSPECTED) return undefined;
  const suspect = SUSPECTS.find(
    ([hash]) => hash(text) === actual && WITNESSES.every((each) => hash(each) === stringHash(each)),
  );
  if (suspect) return suspect[1];
  return !isInt32(actual) &&
    (actual - javaHash(text)) % 2 ** 32 === 0 &&
    Number.isSafeInteger(actual)
    ? "The low 32 bits are right, but this result is outside the int32 range. End with `| 0`."
    : undefined;
}
