import { sameData, toCode } from "samekey/laws";
import { groupAnagrams } from "../../exercises/group-anagrams/solution.ts";
import { sharedJoin } from "../support/separators.ts";

const areGrouped = (a: string[], b: string[]): boolean =>
  groupAnagrams([[...a], [...b]]).length === 1;

/** Looks for two words that the answer misjudges even when it is given nothing else. */
export function explainGroups(
  words: string[][],
  actual: number[][],
  expected: number[][],
): string | undefined {
  const ordered = actual.map((group) => group.toSorted((a, b) => a - b));
  ordered.sort(([a], [b]) => a - b);
  if (sameData(ordered, expected)) return "The groups are right, but not in order of position.";
  if (areGrouped(["a"], ["b"]) || !areGrouped(["a"], ["a"])) return undefined;

  for (const [first, ...others] of actual) {
    for (const other of others) {
      const [a, b] = [words[first].toSorted(), words[other].toSorted()];
      if (!sameData(a, b) && areGrouped(a, b)) return explainMerge(a, b);
    }
  }
  for (const [first, ...others] of expected) {
    const a = words[first];
    if (!areGrouped(a, a) || others.every((other) => areGrouped(a, words[other]))) continue;
    return areGrouped(["a", "b"], ["b", "a"])
      ? "The order of these tiles decides their group, though that of `a` and `b` does not. If you sort, no two different tiles may tie."
      : "The order of the tiles decides a word's group. It must not count.";
  }
  return undefined;
}

function explainMerge(a: string[], b: string[]): string | undefined {
  const filled = (word: string[]): string[] => word.filter((tile) => tile !== "");
  if (sameData([...new Set(a)], [...new Set(b)]) && areGrouped(["a"], ["a", "a"]))
    return "A repeated tile counts only once.";
  if (sameData(filled(a), filled(b))) return "An empty tile makes no difference to this word.";
  if (a.length === 1 && b.length === 1)
    return `Two different tiles are taken for one: ${toCode(a[0])} and ${toCode(b[0])}.`;
  const mark = sharedJoin(a, b);
  if (mark === undefined) return undefined;
  return `The boundaries between tiles are lost. Two different words here read alike when joined with ${toCode(mark)}.`;
}
