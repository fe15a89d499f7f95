import type { Trial } from "samekey/laws";
import { HashRing } from "../../exercises/consistent-hash-ring/solution.ts";
import { type Script, labels } from "./scripts.ts";

/** Checks every lookup, and hands `afterLookup` the number of times that it hashed. */
export function playAgainstModel(
  { replicas, positions, steps }: Script,
  trial: Trial,
  afterLookup?: (calls: number) => void,
): void {
  const table = trial.define("positions", new Map(positions));
  const positionOf = (text: string): number => table.get(text) ?? 0;
  let calls = 0;
  const hash = trial.define(
    "hash",
    (text: string) => (calls++, positionOf(text)),
    "(text: string) => positions.get(text) ?? 0",
  );
  const ring = trial.create("ring", HashRing, hash, replicas);
  const servers = new Map<string, number[]>();
  for (const [method, text] of steps) {
    calls = 0;
    const result = trial.invoke(ring, method, text);
    if (method === "add") servers.set(text, labels(text, replicas).map(positionOf));
    else if (method === "remove") servers.delete(text);
    else {
      const from = positionOf(text);
      const distance = (server: string): number =>
        Math.min(...(servers.get(server) ?? []).map((position) => (position - from) >>> 0));
      result.toBe([...servers.keys()].sort().sort((a, b) => distance(a) - distance(b))[0]);
      afterLookup?.(calls);
    }
  }
}
