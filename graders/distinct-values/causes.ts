import { type Explanation, type Key, sameData } from "samekey/laws";
import { type Group, groupsOf, type MapKey } from "./model.ts";

function groupsByIdentity(map: Map<MapKey, Key | null>): Group[] {
  return [...new Set(map.values())].map((value) => ({
    value,
    keys: [...map.keys()].filter((key) => map.get(key) === value),
  }));
}

/** Explains a result that is exactly what a known mistake would give. */
export function explainGroups(actual: Group[], map: Map<MapKey, Key | null>): Explanation {
  const expected = groupsOf(map);
  if (actual.length === 0 && expected.some(({ value }) => value !== null)) return {};
  if (sameData(actual, groupsByIdentity(map)))
    return {
      cause:
        "Equal values that are different objects get a group each. `Set`, `Map` and `===` compare objects by identity.",
      breaks: "A value is listed twice.",
    };
  if (
    sameData(
      actual,
      expected.map(({ keys }) => ({ value: map.get(keys.at(-1)!), keys })),
    )
  )
    return {
      cause: "A group's `value` is the last of its equal objects. Keep the first.",
      breaks: "A caller gets a later object in place of the first.",
    };
  if (
    actual.length === expected.length &&
    expected.every((group) => actual.some((other) => sameData(other, group)))
  )
    return {
      cause:
        "The groups are right, but their order is not. Keep them in an array as their values first appear.",
      breaks: "The order of the result does not follow the map's.",
    };
  return {};
}
