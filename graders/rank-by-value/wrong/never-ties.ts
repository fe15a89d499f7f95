// Fails: Equal scores are in order of name
// Cause: Equal scores follow the order in which
import { TreeMap } from "samekey/collections";

export function rankByValue(scores: ReadonlyMap<string, number>): [string, number][] {
  const scoreOf = (name: string): number => scores.get(name) ?? 0;
  const table = new TreeMap<string, number>((a, b) => scoreOf(b) - scoreOf(a) || 1);
  for (const [name, score] of scores) table.put(name, score);
  return [...table.entries()];
}
