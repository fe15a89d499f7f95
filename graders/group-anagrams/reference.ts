import { copyData, fewerItems, type Trial } from "samekey/laws";
import { groupAnagrams } from "../../exercises/group-anagrams/solution.ts";
import { explainGroups } from "./causes.ts";

export function expectGroups(words: string[][], trial: Trial): void {
  const keys = words.map((word) => JSON.stringify(word.toSorted()));
  const expected = [...Map.groupBy(keys.keys(), (position) => keys[position]).values()];
  const given = copyData(words);
  trial
    .call(groupAnagrams, words)
    .toEqual(expected, (actual) => ({ cause: explainGroups(given, actual, expected) }));
}

function* fewerTiles(words: string[][]): Generator<string[][]> {
  yield* fewerItems(words);
  for (const [at, word] of words.entries())
    for (const shorter of fewerItems(word)) yield words.with(at, shorter);
}

export const options = {
  shrink: fewerTiles,
  breaks: "A search for a word's anagrams gives the wrong list.",
};
