import type { Key, Trial } from "samekey/laws";
import { ScriptKeys } from "../support/key-scripts.ts";

export interface Input {
  /** The id of each entry's value. "again" repeats the object before it. */
  ids: (string | null)[];
  hashes: number[];
}

export const MAP_KEYS = ["z", 2, "2", "", "__proto__", 0, "y", 1];

export function buildMapAndGroups({ ids, hashes }: Input, trial: Trial) {
  const keys = new ScriptKeys(trial, hashes);
  const groups = new Map<string | null, { value: Key | null; keys: (string | number)[] }>();
  let last: [id: string | null, value: Key | null] | undefined;
  const entries = ids.map((next, index): [string | number, Key | null] => {
    if (next !== "again") last = [next, next === null ? null : keys.named(next)];
    const [id, value] = (last ??= ["a", keys.named("a")]);
    const group = groups.get(id) ?? { value, keys: [] };
    group.keys.push(MAP_KEYS[index]);
    groups.set(id, group);
    return [MAP_KEYS[index], value];
  });
  keys.replayEqualPair("a");
  return { map: trial.define("map", new Map(entries)), expected: [...groups.values()] };
}
