import { HashMap } from "samekey/collections";
import { sameData, type Trial } from "samekey/laws";
import { rekey } from "../../exercises/rekey/solution.ts";
import { MutableKey } from "../support/mutable-key.ts";
import { explainKeys, explainState, explainValue, landsOnAnother } from "./causes.ts";
import { REFUSED, type Scenario } from "./moves.ts";

/** Sets up a map, `change` and `merge`. The counterexample shows `seen` only if the law needs it. */
export function arrange(trial: Trial, scenario: Scenario, showsSeen = false) {
  const { moves, merged, failure } = scenario;
  const keys = moves.map(([id]) => trial.create("key", MutableKey, id));
  const given = keys.map((key, index): [MutableKey, unknown] => [key, moves[index][2]]);
  const map = trial.define("map", new HashMap(given), () => `new HashMap(${trial.code(given)})`);
  const entries = [...map];
  const newIds = trial.define("newIds", new Map(keys.map((key, index) => [key, moves[index][1]])));
  const seen: MutableKey[] = [];
  if (showsSeen) trial.define("seen", seen);

  function changeCode(): string {
    const move = "key.id = newIds.get(key);";
    if (!failure) return `(key) => { ${showsSeen ? "seen.push(key); " : ""}${move} }`;
    const error = failure.error === REFUSED ? 'new Error("refused")' : trial.code(failure.error);
    const refuse = `if (seen.push(key) === ${failure.at}) throw ${error};`;
    return `(key) => { ${failure.isEarly ? `${refuse} ${move}` : `${move} ${refuse}`} }`;
  }
  const change = trial.define(
    "change",
    (key: MutableKey): void => {
      const throws = seen.push(key) === failure?.at;
      if (!(throws && failure.isEarly)) key.id = newIds.get(key) as number;
      if (throws) throw failure.error;
    },
    changeCode,
  );

  const combine = (a: unknown, b: unknown): unknown =>
    merged && b === "b" ? merged.result : [a, b];
  let merges = 0;
  const merge = trial.define(
    "merge",
    (a: unknown, b: unknown) => (merges++, combine(a, b)),
    () => `(a, b) => ${merged ? `b === "b" ? ${trial.code(merged.result)} : ` : ""}[a, b]`,
  );
  trial.replayWith("for (const stored of [...map.keys()]) console.log(map.get(stored));");

  function expectEntries(): void {
    // A throw leaves some keys unchanged, and which ones is the answer's choice.
    const finalId = ([key]: [MutableKey, unknown]) => (failure ? key.id : newIds.get(key));
    const groups = [...Map.groupBy(entries, finalId)];
    const state = () => ({ cause: explainState(map, scenario, groups.length, merges) });
    trial.read(map, "size").toBe(groups.length, state);
    for (const [id, group] of groups) {
      const key = trial.inline(MutableKey, id as number);
      if (!map.containsKey(key)) trial.invoke(map, "containsKey", key).toBe(true, state);
      const values = group.map(([, value]) => value);
      const expected = values.reduce((a, b) => combine(a, b));
      const isPair = values.length > 1 && expected !== merged?.result;
      if (isPair ? sameData(map.get(key), expected) : Object.is(map.get(key), expected)) continue;
      trial.invoke(map, "get", key)[isPair ? "toEqual" : "toBe"](expected, (actual) => ({
        cause:
          merged || landsOnAnother(scenario) ? undefined : explainValue(actual, values, merges),
      }));
    }
    const firsts = groups.map(([, group]) => group[0][0]);
    trial
      .invoke(map, "keys")
      .spread()
      .toHaveMembers(firsts, (actual) => ({
        cause: landsOnAnother(scenario) ? undefined : explainKeys(actual, keys),
        breaks: "The map holds a different room object from the one that should stay.",
      }));
  }

  const run = () => trial.call(rekey<MutableKey, unknown>, map, change, merge);
  return { run, expectEntries, seen, keys, map };
}

export function checkEntries(scenario: Scenario, trial: Trial): void {
  const { run, expectEntries } = arrange(trial, scenario);
  run();
  expectEntries();
}
