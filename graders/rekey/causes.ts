import type { HashMap } from "samekey/collections";
import { sameData } from "samekey/laws";
import type { MutableKey } from "../support/mutable-key.ts";
import { letterAt, REFUSED, type Scenario } from "./moves.ts";

type Passes = (other: Scenario) => boolean;

/** Whether a key moves to where another one was, so that the order of the changes may matter. */
export const landsOnAnother = ({ moves }: Scenario): boolean =>
  moves.some(([from, to]) => from !== to && moves.some(([id]) => id === to));

/** Reads the mistake from what the map holds after the call. */
export function explainState(
  map: HashMap<MutableKey, unknown>,
  scenario: Scenario,
  size: number,
  merges: number,
): string | undefined {
  const keys = [...map.keys()];
  if (new Set(keys).size < keys.length) {
    return "One key object is in the map twice. Its old entry was still there when it was put back.";
  }
  if (keys.some((key) => !map.containsKey(key))) {
    return "An entry is stranded: its key changed after the map last hashed it.";
  }
  if (new Set(keys.map(({ id }) => id)).size < keys.length) {
    return "Keys that became equal are still separate entries. The map notices that only when they are put back.";
  }
  return !scenario.failure &&
    landsOnAnother(scenario) &&
    keys.length < size &&
    merges > scenario.moves.length - size
    ? "Keys that end up different were merged, where one moves to another's old place. Take every key out before you put any back."
    : undefined;
}

export function explainValue(
  actual: unknown,
  values: unknown[],
  merges: number,
): string | undefined {
  // With other values, the values themselves may be to blame.
  const areLetters = values.every((value) => typeof value === "string" && /^[a-t]$/.test(value));
  if (!areLetters || new Set(values).size < 2) return undefined;
  if (merges === 0 && actual === values.at(-1)) {
    return "The later value overwrites the earlier one, and `merge` is never called.";
  }
  return sameData(
    actual,
    values.reduce((a, b) => [b, a]),
  )
    ? "`merge` is given the later value first. The earlier one in the map's old order goes first."
    : undefined;
}

export function explainKeys(actual: MutableKey[], given: MutableKey[]): string | undefined {
  return actual.every((key) => given.includes(key))
    ? "Of several equal keys, a later one stayed. Keep the one that the map listed first."
    : undefined;
}

export function explainAwkwardValue(scenario: Scenario, passes: Passes): string | undefined {
  const { moves, failure } = scenario;
  if (!passes({ failure, moves: moves.map(([id, newId], at) => [id, newId, letterAt(at)]) }))
    return undefined;
  const isNothing = (value: unknown): boolean => value === undefined || value === null;
  const zeroFor = (value: unknown): unknown => (isNothing(value) ? 0 : value);
  const withZeros: Scenario = {
    failure,
    moves: moves.map(([id, newId, value]) => [id, newId, zeroFor(value)]),
    merged: scenario.merged && { result: zeroFor(scenario.merged.result) },
  };
  return passes(withZeros)
    ? "The same moves work with other values, but not with undefined or null. Only `containsKey` tells whether a key is there."
    : "The same moves work with other values. Treat every value alike.";
}

export function explainFailure(scenario: Scenario, passes: Passes): string | undefined {
  const { failure } = scenario;
  if (
    failure &&
    failure.error !== REFUSED &&
    passes({ ...scenario, failure: { ...failure, error: REFUSED } })
  ) {
    return "An `Error` is handled rightly, but this thrown value is not. A `try` with `finally` and no `catch` passes on any value.";
  }
  return explainAwkwardValue(scenario, passes);
}
