// The library's order puts -0 below 0, which the task allows.
import { comparing, TreeMap } from "samekey/collections";
export function rankByValue(scores: ReadonlyMap<string, number>): [string, number][] {
  const table = new TreeMap<string, number>(
    comparing((n: string) => scores.get(n)!)
      .reversed()
      .thenComparing((n: string) => n),
  );
  for (const [name, score] of scores) table.put(name, score);
  return [...table.entries()];
}
