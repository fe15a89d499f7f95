import type { Triple } from "samekey/laws";
import { Tag } from "../../exercises/repair-case-insensitive-key/solution.ts";
import type { Fields } from "./inputs.ts";

export const same = ([a]: Fields, [b]: Fields): boolean => a.toUpperCase() === b.toUpperCase();

const equal = (a: string, b: string): unknown => new Tag(a).equals(new Tag(b));
const hashAlike = (a: string, b: string): boolean =>
  new Tag(a).hashCode() === new Tag(b).hashCode();

/** Whether `joins` treats the letters on which the two foldings disagree as `toLowerCase()` does. */
const followsLowerCase = (joins: (a: string, b: string) => unknown): boolean =>
  Boolean(joins("a", "A") && joins("\u1e9e", "ß") && !joins("ß", "SS") && !joins("ı", "I"));

export function explainEquality([[a], [b]]: Triple<Fields>): string | undefined {
  const expected = same([a], [b]);
  if (a === b || equal(a, b) !== !expected) return undefined;
  if (expected && equal("a", "a") && !equal("a", "A"))
    return 'Even "a" and "A" are unequal. Compare the results of `toUpperCase()`.';
  if (followsLowerCase(equal) && (a.toLowerCase() === b.toLowerCase()) !== expected)
    return "equals goes by lower case, which disagrees with upper case on some letters. Compare the results of `toUpperCase()`.";
  if (
    !expected &&
    equal("AO", "B0") &&
    hashAlike(a, b) &&
    hashAlike("AO", "B0") &&
    !equal("AO", "XY")
  )
    return "equals takes two values with one hash code for equal, but different values can share one. Compare the results of `toUpperCase()`.";
  return equal("a", "A") && !equal("a", "b")
    ? `equals ignores case in simple texts, but disagrees with \`toUpperCase()\` here, which gives ${expected ? "one string" : "two different strings"}.`
    : undefined;
}

export function explainHashes([[a], [b]]: Triple<Fields>): string | undefined {
  if (!same([a], [b])) return "equals accepts tags that should differ. Mend that first.";
  if (!hashAlike(a, a)) return "Even two tags with the very same text get different hash codes.";
  const advice = "Hash the string that equals compares.";
  if (!hashAlike("a", "A"))
    return `The hash code depends on case: even "a" and "A" get different ones. ${advice}`;
  if (followsLowerCase(hashAlike) && a.toLowerCase() !== b.toLowerCase())
    return `The hash code goes by lower case, and these texts match only in upper case. ${advice}`;
  const isPlain = hashAlike("é", "É") && hashAlike("ı", "I");
  if (isPlain && a.length !== b.length && !hashAlike("ß", "SS") && !hashAlike("ﬁ", "FI"))
    return `The hash code goes wrong for letters that grow in upper case, as ß becomes SS. ${advice}`;
  if (isPlain && /[\u{10000}-\u{10ffff}]/u.test(a) && !hashAlike("𐐨", "𐐀"))
    return `The hash code sees the case of a letter that takes two code units. ${advice}`;
  return `The hash code sees a difference between these spellings that equals ignores. ${advice}`;
}

export function explainCrowding(): string | undefined {
  const [first, second] = [hashAlike("ab", "qb"), hashAlike("ab", "aq")];
  if (first && second)
    return "Changing either letter leaves the hash code as it was. Read every character, as `hashString` does.";
  if (first || second)
    return `Changing one of the letters, the ${first ? "first" : "second"}, leaves the hash code as it was.`;
  return hashAlike("ab", "ba") && hashAlike("cq", "qc")
    ? 'The order of the letters does not count: "ab" and "ba" share a hash code. Make the position count, as `hashString` does.'
    : undefined;
}

export function explainSpelling(text: string, actual: unknown): string | undefined {
  return actual === text.toUpperCase() || actual === text.toLowerCase()
    ? "`text` holds the spelling in one case only. Keep the folded form apart from `text`."
    : undefined;
}
