import type { Trial } from "samekey/laws";
import { topWords } from "../../exercises/top-k-words/solution.ts";

export type Input = [words: string[], k: number];

/** The folded code points at a fixed width, so that text order is the task's order. */
function sortKey(word: string): string {
  return Array.from(word, (character) => {
    const point = character.codePointAt(0)!;
    return String(point >= 65 && point <= 90 ? point + 32 : point).padStart(7, "0");
  }).join("");
}

export function expectTop([words, k]: Input, trial: Trial): void {
  const ranked = [...Map.groupBy(words, sortKey)]
    .sort(([a, these], [b, those]) => those.length - these.length || (a < b ? -1 : 1))
    .map(([, same]) => [same[0], same.length]);
  if (words.includes("\u212a"))
    trial.comment("\u212a is the Kelvin sign, U+212A, not the letter K.");
  trial.call(topWords, words, k).toEqual(ranked.slice(0, k));
}
