import { HashMap } from "samekey/collections";
import type { Trial } from "samekey/laws";
import { rekey } from "../../exercises/rekey/solution.ts";
import { MutableKey } from "../support/mutable-key.ts";
import { type Move, type Merge, BRACKET } from "./moves.ts";

/** Sets up a map and a `change` that throws on call number `failAt`, if one is given. */
export function arrange(
  trial: Trial,
  moves: Move[],
  [code, combine] = BRACKET,
  failAt?: number,
  isErrorUndefined = false,
) {
  const map = trial.define("map", new HashMap<MutableKey, unknown>(), "new HashMap()");
  const targets = moves.map(([id, newId, value]): [MutableKey, number] => {
    const key = trial.create("key", MutableKey, id);
    trial.invoke(map, "put", key, value);
    return [key, newId];
  });
  const entries = [...map];
  const newIds = trial.define("newIds", new Map(targets));
  const seen = trial.define("seen", [] as MutableKey[]);
  const error = isErrorUndefined ? undefined : new Error("refused");
  if (failAt !== undefined) trial.define("error", error);
  const throwing = failAt === undefined ? "" : `  if (seen.length === ${failAt}) throw error;\n`;
  const change = trial.define(
    "change",
    (key: MutableKey): void => {
      seen.push(key);
      key.id = newIds.get(key) as number;
      if (seen.length === failAt) throw error;
    },
    `(key) => {\n  seen.push(key);\n  key.id = newIds.get(key);\n${throwing}}`,
  );
  const merge = trial.define("merge", combine, code);
  trial.replayWith("for (const stored of [...map.keys()]) console.log(map.get(stored));");

  function expectEntries(): void {
    // A throw leaves some keys unchanged, and which ones is the answer's choice.
    const finalId = ([key]: [MutableKey, unknown]) => (failAt ? key.id : newIds.get(key));
    const groups = [...Map.groupBy(entries, finalId)];
    trial.read(map, "size").toBe(groups.length, (size) => ({
      cause:
        size > groups.length
          ? "Equal keys are in the map together. A key changed while it was still stored."
          : failAt
            ? "Entries were out of the map when `change` threw. Put them back in `finally`."
            : "An entry was dropped, or a changed key was merged with one that had not changed yet.",
    }));
    for (const [id, group] of groups) {
      const probe = trial.inline(MutableKey, id as number);
      trial.invoke(map, "containsKey", probe).toBe(true, {
        cause: "The entry is stranded: its key changed after the map last hashed it.",
      });
      trial
        .invoke(map, "get", probe)
        .toBe(group.map(([, value]) => value).reduce((a, b) => combine(a, b)));
    }
    trial
      .invoke(map, "keys")
      .spread()
      .toHaveMembers(
        groups.map(([, group]) => group[0][0]),
        {
          cause: "Of several equal keys, the one that the map listed first must stay.",
        },
      );
  }

  const run = () => trial.call(rekey<MutableKey, unknown>, map, change, merge);
  return { run, expectEntries, seen, error, keys: [...newIds.keys()] };
}

export function checkEntries(moves: Move[], trial: Trial, merge?: Merge): void {
  const { run, expectEntries } = arrange(trial, moves, merge);
  run();
  expectEntries();
}
