import { Key, type Trial } from "samekey/laws";
import { Multimap } from "../../exercises/multimap/solution.ts";
import type { ScriptKeys, Step } from "../support/key-scripts.ts";

type Operation = "put" | "get" | "remove" | "removeValue" | "keys" | "size" | "spoil";

export function playBesideModel(steps: Step<Operation>[], keys: ScriptKeys, trial: Trial): void {
  const map = trial.create("map", Multimap<Key, Key>);
  let pairs: [string, string][] = [];
  const drop = (matches: (key: string, value: string) => boolean): number => {
    const before = pairs.length;
    pairs = pairs.filter((pair) => !matches(...pair));
    return before - pairs.length;
  };
  const get = (id: string): Key[] =>
    keys.expectAll(
      trial.invoke(map, "get", keys.inline(id)),
      pairs.filter(([key]) => key === id).map(([, value]) => value),
    );
  const listKeys = (): Key[] =>
    keys.expectAll(trial.invoke(map, "keys"), [...new Set(pairs.map(([key]) => key))]);
  for (const [operation, a, b] of steps) {
    if (operation === "put" || operation === "remove") {
      const wasThere = drop((key, value) => key === a && value === b) > 0;
      if (operation === "put") pairs.push([a, b]);
      trial
        .invoke(map, operation, keys.inline(a), keys.inline(b))
        .toBe(operation === "put" ? !wasThere : wasThere);
    } else if (operation === "removeValue")
      trial.invoke(map, "removeValue", keys.inline(a)).toBe(drop((_, value) => value === a));
    else if (operation === "get") get(a);
    else if (operation === "keys") listKeys();
    else if (operation === "size") trial.read(map, "size").toBe(pairs.length);
    else {
      for (const result of [trial.invoke(map, "get", keys.inline(a)), trial.invoke(map, "keys")]) {
        const array = result.as("array");
        const stray = keys.inline("e");
        trial.attempt(() =>
          trial.run(
            () => `${trial.code(array)}.push(${trial.code(stray)})`,
            () => array.push(stray),
          ),
        );
      }
      get(a);
      listKeys();
    }
  }
}
