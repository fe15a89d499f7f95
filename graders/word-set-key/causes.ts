import { sameData, toCode, type Triple } from "samekey/laws";
import { WordSet } from "../../exercises/word-set-key/solution.ts";
import { sharedJoin } from "../support/separators.ts";
import { MANY_WORDS, MONTHS, sameWords } from "./inputs.ts";

type Agree = (a: string[], b: string[]) => boolean;

const areEqual: Agree = (a, b) => new WordSet([...a]).equals(new WordSet([...b]));
const hashOf = (words: string[]): number => new WordSet([...words]).hashCode();
const distinct = (words: string[]): string[] => [...new Set(words)];

/** Which difference between two lists of the same words makes `method` disagree. */
function explainSplit(method: string, agree: Agree, a: string[], b: string[]): string | undefined {
  if (agree(a, b) || !agree(a, a)) return undefined;
  if (![a, b].every((words) => agree(words, distinct(words))))
    return `Repeating a word makes a difference to ${method}. Drop repeats first.`;
  return agree(["a", "b"], ["b", "a"])
    ? `The order of these words makes a difference to ${method}, though that of "a" and "b" does not. If you sort, no two different words may tie.`
    : `The order of the words makes a difference to ${method}.`;
}

export function explainEquals([a, b]: Triple<string[]>): string | undefined {
  if (sameWords(a, b)) return explainSplit("equals", areEqual, a, b);
  if (areEqual(["a"], ["b"])) return undefined;
  const [few, many] = [a, b]
    .map((words) => distinct(words).sort())
    .sort((x, y) => x.length - y.length);
  if (few.every((word) => many.includes(word)) && areEqual(few, many) !== areEqual(many, few))
    return "A set and a larger one that contains it are equal in one direction. Compare their sizes too.";
  if (
    sameData(
      few,
      many.filter((word) => word !== ""),
    )
  )
    return "An empty word makes no difference here. It is a word like any other.";
  const mark = sharedJoin(few, many);
  if (mark !== undefined)
    return `The boundaries between words are lost. Both sets read alike when joined with ${toCode(mark)}.`;
  const ignoresOneOfMany = MANY_WORDS.some((_, at) =>
    areEqual(MANY_WORDS, MANY_WORDS.toSpliced(at, 1)),
  );
  const [onlyInA, onlyInB] = [
    a.filter((word) => !b.includes(word)),
    b.filter((word) => !a.includes(word)),
  ];
  return many.length > 8 && ignoresOneOfMany && !areEqual(onlyInA, onlyInB)
    ? "A difference that is noticed in a small set is missed in a large one."
    : undefined;
}

export function explainHashes([a, b]: Triple<string[]>): string | undefined {
  return sameWords(a, b)
    ? explainSplit("hashCode", (x, y) => hashOf(x) === hashOf(y), a, b)
    : "equals accepts two sets with different words. Mend that first.";
}

export function explainSpread(): string | undefined {
  return new Set(MONTHS.map((month) => hashOf([month]))).size === 1
    ? "All twelve sets of one month have the same hash code. Let the hash of every word contribute."
    : undefined;
}

export function explainSharing(original: string[]): string | undefined {
  const words = [...original];
  const key = new WordSet(words);
  if (!sameData(words, original))
    return "The constructor changes the caller's array. Work on a copy.";
  words.push("z");
  return key.equals(new WordSet([...words])) && !areEqual(original, words)
    ? "A word that is added to the array afterwards joins the key. Copy the words in the constructor."
    : undefined;
}
