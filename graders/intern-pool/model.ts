import { Key, type Trial } from "samekey/laws";
import { InternPool } from "../../exercises/intern-pool/solution.ts";
import type { ScriptKeys, Step } from "../support/key-scripts.ts";

export function playBesideModel(
  steps: Step<"intern" | "find" | "findAgain" | "again" | "size">[],
  keys: ScriptKeys,
  trial: Trial,
): void {
  const pool = trial.create("pool", InternPool<Key>);
  const firsts = new Map<string, Key>();
  const queries = new Map<string, Key>();
  for (const [operation, id] of steps) {
    if (operation === "size") trial.read(pool, "size").toBe(firsts.size);
    else if (operation === "find" || operation === "findAgain") {
      const query = (operation === "findAgain" && queries.get(id)) || keys.named(id);
      queries.set(id, query);
      trial.invoke(pool, "find", query).toBe(firsts.get(id));
    } else {
      const value = (operation === "again" && firsts.get(id)) || keys.named(id);
      if (!firsts.has(id)) firsts.set(id, value);
      keys.replayEqualPair(id);
      trial.invoke(pool, "intern", value).toBe(firsts.get(id));
    }
  }
}
