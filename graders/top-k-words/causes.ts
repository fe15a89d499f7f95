import { sameData } from "samekey/laws";
import { topWords } from "../../exercises/top-k-words/solution.ts";
import { byCodePoint, type Input, rank, type Ranking, type Rules } from "./ranking.ts";

const MISTAKES: [Partial<Rules>, string][] = [
  [
    { fold: (word) => word.toLowerCase() },
    "Letters outside A to Z are folded too, as `toLowerCase` folds them.",
  ],
  [{ fold: (word) => word }, "Words that differ only in the case of A to Z are counted apart."],
  [
    { fold: (word) => word.replace(/[a-z]/g, (letter) => letter.toUpperCase()) },
    "Ties are ordered as if folded to upper case. That matters for `_`, which lies between `Z` and `a`.",
  ],
  [{ spell: (same) => same[same.length - 1] }, "The last spelling is reported, not the first."],
  [
    { compare: (a, b) => (a < b ? -1 : 1) },
    "Ties are in UTF-16 code unit order, as `<` gives. Compare by `codePointAt`.",
  ],
  [
    { compare: (a, b) => a.localeCompare(b) },
    "Ties are in a language's order, as `localeCompare` gives. Compare by `codePointAt`.",
  ],
  [
    { compare: (_a, _b, a, b) => byCodePoint(a, b) },
    "Ties are ordered by the spelling, not by the folded word.",
  ],
  [{ compare: () => 0 }, "Ties are left in order of first appearance."],
];

/** Every one of the mistakes ranks these words in its own way. */
const TELLING = ["z", "😀", "\uff41", "É", "é", "_", "Y", "b", "q", "Q"];

export function explainRanking([words, k]: Input, actual: Ranking): string | undefined {
  const all = rank([words, 1000]);
  if (k === 0 && sameData(actual, all)) return "A `k` of 0 is taken to mean no limit.";

  const told = topWords([...TELLING], 99);
  const mistake = MISTAKES.find(
    ([rules]) =>
      sameData(actual, rank([words, k], rules)) && sameData(told, rank([TELLING, 99], rules)),
  );
  if (mistake) return mistake[1];

  if (!sameData(topWords(["a", "a"], 9), [["a", 2]])) return undefined;
  const whole = topWords([...words], 1000);
  const counts = (ranking: Ranking): number[] => ranking.map(([, count]) => count);
  const spellings = (ranking: Ranking): string[] => ranking.map(String).sort();
  const onlyTiesDiffer =
    !sameData(whole, all) &&
    sameData(counts(whole), counts(all)) &&
    sameData(spellings(whole), spellings(all));
  return onlyTiesDiffer
    ? "The counts are right, but equal counts are not in code point order of the folded words."
    : undefined;
}
