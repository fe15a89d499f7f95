import { type Key, ownNumbers, ownStrings, type Trial } from "samekey/laws";
import { ScriptKeys } from "../support/twin-keys.ts";

export type MapKey = string | number;
/** A value's name, as in support/twin-keys.ts, or null. */
export type Name = string | null;

export interface Input {
  entries: [MapKey, Name][];
  hashes: number[];
}

export interface Group {
  value: Key | null;
  keys: MapKey[];
}

/** Keys in no sorted order, some of which look alike as text, and the answer's own constants. */
export function mapKeys(): MapKey[] {
  const usual = ["z", 2, "2", "", "__proto__", 0, "y", 1, NaN, "a,b", -1.5, "null", 2 ** 53, "Z"];
  return [...new Set([...usual, ...ownStrings(), ...ownNumbers()])];
}

export function buildMap({ entries, hashes }: Input, trial: Trial): Map<MapKey, Key | null> {
  const keys = new ScriptKeys(trial, hashes);
  const map = new Map(entries.map(([key, name]) => [key, name === null ? null : keys.named(name)]));
  keys.replayEqualPair("a");
  return trial.define("map", map);
}

export function groupsOf(map: Map<MapKey, Key | null>): Group[] {
  const groups: Group[] = [];
  for (const [key, value] of map) {
    const group = groups.find((other) => other.value === value || other.value?.equals(value));
    if (group) group.keys.push(key);
    else groups.push({ value, keys: [key] });
  }
  return groups;
}
