import { Key, type Trial } from "samekey/laws";
import { IndexedSet } from "../../exercises/indexed-set/solution.ts";
import type { ScriptKeys, Step } from "../support/key-scripts.ts";

export function playBesideModel(
  steps: Step<"add" | "list" | "find" | "remove">[],
  keys: ScriptKeys,
  trial: Trial,
): void {
  const set = trial.create("set", IndexedSet<Key>);
  const model = new Map<string, Key>();
  for (const [operation, id] of steps) {
    if (operation === "add") {
      const item = keys.named(id);
      keys.replayEqualPair(id);
      trial.invoke(set, "add", item).toBe(!model.has(id));
      if (!model.has(id)) model.set(id, item);
    } else if (operation === "remove")
      trial.invoke(set, "remove", keys.inline(id)).toBe(model.delete(id));
    else if (operation === "find") {
      trial.invoke(set, "indexOf", keys.inline(id)).toBe([...model.keys()].indexOf(id));
      trial.invoke(set, "contains", keys.inline(id)).toBe(model.has(id));
    } else {
      trial.read(set, "size").toBe(model.size);
      [...model.values(), undefined].forEach((item, index) =>
        trial.invoke(set, "get", index).toBe(item),
      );
      trial
        .invoke(set, "get", -1)
        .toBe(undefined, { cause: "`at` counts a negative index from the end." });
      trial
        .invoke(set, "get", 2 ** 32)
        .toBe(undefined, { cause: "A bitwise operator keeps only the low 32 bits of an index." });
    }
  }
}
