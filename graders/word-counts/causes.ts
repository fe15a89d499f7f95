import { sameData } from "samekey/laws";
import { WordCounts } from "../../exercises/word-counts/solution.ts";

let probes = 0;

/** Uses a new word each time, since shared counts would still hold the last. */
export function sharedCounts(): string | undefined {
  const word = `unseen ${probes++}`;
  const [first, second] = [new WordCounts(), new WordCounts()];
  const before = second.count(word);
  first.add(word);
  return before === 0 && second.count(word) === 1
    ? "A word added to one counter is counted by another. Keep the counts in a field of the instance."
    : undefined;
}

export function countInserts(word: string): string | undefined {
  const counts = new WordCounts();
  if (counts.words().includes(word)) return undefined;
  counts.count(word);
  return counts.words().includes(word)
    ? "Asking for a word's count adds it to the list. `count` must change nothing."
    : undefined;
}

export function wrongOrder(actual: string[], expected: string[]): string | undefined {
  const byObject = Object.keys(Object.fromEntries(expected.map((word) => [word, 0])));
  if (!sameData(actual, byObject)) return undefined;
  // Sorting puts digits first too, but would not leave these letters alone.
  const counts = new WordCounts();
  for (const word of "bca") counts.add(word);
  return counts.words().join("") === "bca"
    ? "Words that look like array indexes come first, in numeric order, as an object's keys do. A Map keeps the order of insertion."
    : undefined;
}

export function wrappedCount(most: number): string | undefined {
  const counts = new WordCounts();
  for (let times = 1; times <= most; times++) {
    counts.add("a");
    if (times === 1 && counts.count("a") !== 1) return undefined;
    if ((times === 2 ** 8 || times === 2 ** 16) && counts.count("a") === 0)
      return `The count wraps round to 0 after ${times} uses of a word.`;
  }
  return undefined;
}
