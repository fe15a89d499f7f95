import {
  type Edit,
  fc,
  instancesOf,
  oneOf,
  related,
  scramble,
  strings,
  type Triple,
} from "samekey/laws";
import { Tag } from "../../exercises/repair-case-insensitive-key/solution.ts";

export type Fields = [text: string];

export const texts = oneOf(
  fc.string({ unit: fc.constantFrom(..."abAB zZ@`[{ßıİσςΣéÉ𐐨") }),
  strings(16),
);
const edits = fc.constantFrom<Edit<Fields>>(
  ([text]) => [text.toUpperCase()],
  ([text]) => [text.toLowerCase()],
  ([text]) => [text.slice(0, 1).toUpperCase() + text.slice(1)],
  ([text]) => [`${text} `],
);
export const tags = instancesOf(Tag, related<Fields>(fc.tuple(texts), edits));

export const examples = [
  ["a", "A"],
  ["é", "É"],
  ["ß", "SS"],
  ["ı", "I"],
  ["ς", "σ"],
  ["𐐨", "𐐀"],
  ["\u212a", "k"],
  ["é", "e"],
  ["é", "e\u0301"],
  ["a", "a "],
  ["[", "{"],
  ["", ""],
  ["a long way from home ".repeat(15), "A LONG WAY FROM HOME ".repeat(15)],
  ["holiday in the mountains", "holiday in the mountainz"],
].map(([a, b]): Triple<Fields> => [[a], [b], [a]]);

/** Different tags with no lower-case letters: every pair of 64 characters, then longer ones. */
export function nthTag(index: number): Fields {
  const [bits, shifts] = index < 4096 ? [index, [6, 0]] : [scramble(index), [30, 24, 18, 12, 6, 0]];
  return [String.fromCharCode(...shifts.map((shift) => 32 + ((bits >>> shift) & 63)))];
}
