import { fewerItems, shrinkParts, type Trial } from "samekey/laws";
import { topWords } from "../../exercises/top-k-words/solution.ts";
import { explainRanking } from "./causes.ts";
import { type Input, rank } from "./ranking.ts";

export const shrink = shrinkParts<Input>({ 0: fewerItems });

export function expectTop([words, k]: Input, trial: Trial): void {
  const given: Input = [[...words], k];
  if (words.includes("\u212a"))
    trial.comment("\u212a is the Kelvin sign, U+212A, not the letter K.");
  trial
    .call(topWords, words, k)
    .toEqual(rank(given), (actual) => ({ cause: explainRanking(given, actual) }));
}
