import { sameData, toCode } from "samekey/laws";
import { lookup } from "../../exercises/lookup-or-absent/solution.ts";
import { CountingMap } from "../support/counting-map.ts";
import type { Entry, State } from "./inputs.ts";

export const resultFor = (state: State): object =>
  state.length > 0 ? { found: true, value: state[0] } : { found: false };

function ask(key: string, state: State) {
  const map = new CountingMap(state.map((value) => [key, value]));
  return { result: lookup(map, key), searches: map.searches };
}

export function lostValue([key, value]: Entry): string | undefined {
  const { result } = ask(key, [value]);
  if (result.found) {
    const isCopy = typeof value === "object" && result.value !== value;
    return isCopy && sameData(result.value, value)
      ? "The result holds a copy, not the stored value itself."
      : undefined;
  }
  if (value || !ask(key, [1]).result.found) return undefined;
  const advice =
    value === undefined
      ? "Only `containsKey` can tell the two apart."
      : "A falsy value is still a value.";
  return `An entry is taken for a missing one when it holds \`${toCode(value)}\`. ${advice}`;
}

export function extraProperty(result: { found: boolean }): string | undefined {
  return result.found === false && "value" in result
    ? "The result for a missing key has a `value` property. Leave it out: holding `undefined` is not the same."
    : undefined;
}

export function extraSearch([key, value]: Entry): string | undefined {
  if (value === undefined || ask(key, [value]).searches < 2) return undefined;
  const proof = "Anything but `undefined` from `get` proves that the entry exists.";
  return ask(key, [1]).searches > 1
    ? `Even an ordinary value takes more than one search. ${proof}`
    : `An extra search is made for \`${toCode(value)}\`, but not for 1. ${proof}`;
}

export function staleResult(actual: unknown, earlier: State[], state: State): string | undefined {
  const isOld = earlier.some((old) => sameData(actual, resultFor(old)));
  return isOld && sameData(ask("a", state).result, resultFor(state))
    ? "The result repeats an earlier lookup, although a new map with these entries is read correctly. Ask the map every time."
    : undefined;
}
