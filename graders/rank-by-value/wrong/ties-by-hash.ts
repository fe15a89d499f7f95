// Fails: Every name appears once, with its own score
// Cause: A name is lost only when it shares
import { hashString, TreeMap } from "samekey/collections";

export function rankByValue(scores: ReadonlyMap<string, number>): [string, number][] {
  const scoreOf = (name: string): number => scores.get(name) ?? 0;
  const table = new TreeMap<string, number>(
    (a, b) => scoreOf(b) - scoreOf(a) || hashString(a) - hashString(b),
  );
  for (const [name, score] of scores) table.put(name, score);
  return [...table.entries()];
}
