import { Key, type Trial } from "samekey/laws";
import { BiMap } from "../../exercises/bimap/solution.ts";
import type { ScriptKeys, Step } from "../support/key-scripts.ts";

type Operation = "put" | "contest" | "forcePut" | "get" | "keyOf" | "remove" | "size";

export function playAgainstModel(steps: Step<Operation>[], keys: ScriptKeys, trial: Trial): void {
  const map = trial.create("map", BiMap<Key, Key>);
  const model = new Map<string, string>();
  const ownerOf = (value: string): string | undefined =>
    [...model.keys()].find((key) => model.get(key) === value);
  for (const [operation, a, b] of steps) {
    const owner = ownerOf(b);
    const isTaken = owner !== undefined && owner !== a;
    if (operation === "size") trial.read(map, "size").toBe(model.size);
    else if (operation === "keyOf")
      keys.expectOne(trial.invoke(map, "keyOf", keys.inline(a)), ownerOf(a));
    else if (operation === "get" || operation === "remove") {
      keys.expectOne(trial.invoke(map, operation, keys.inline(a)), model.get(a));
      if (operation === "remove") model.delete(a);
    } else if (operation === "forcePut" || !isTaken) {
      keys.expectOne(
        trial.invoke(
          map,
          operation === "forcePut" ? "forcePut" : "put",
          keys.inline(a),
          keys.inline(b),
        ),
        model.get(a),
      );
      if (isTaken) model.delete(owner);
      model.set(a, b);
    } else if (operation === "contest") {
      // A plain "put" skips a taken value, so that only the laws about refusal depend on it.
      const { thrown } = trial.attempt(() =>
        trial.invoke(map, "put", keys.inline(a), keys.inline(b)),
      );
      if (!(thrown instanceof Error))
        trial.fail({
          message: `The value "${b}" belongs to the key "${owner}", so put must throw an Error.`,
        });
    }
  }
}
