import { Trial } from "samekey/laws";
import { findStrandedKeys } from "../../exercises/find-stranded-keys/solution.ts";
import { ABSENT, buildMap, lost, shadowed, type Step, type Stranded } from "./histories.ts";

/** Whether the answer finds the one stranded entry of a small map with these values. */
const reports = (history: Step[], ...values: unknown[]): boolean =>
  findStrandedKeys(buildMap(new Trial(), history, values)).length === 1;

function explainMiss({ value, found }: Stranded): string | undefined {
  if (!reports(lost)) return undefined;
  if (found === ABSENT) {
    if (reports(lost, value)) return undefined;
    return value === undefined
      ? "A lost entry is missed when its value is undefined, which `get` also returns when it finds nothing."
      : "A lost entry is missed because of its value. With another value it is reported.";
  }
  if (!reports(shadowed)) {
    return "A key is missed when its lookup reaches another entry. `containsKey` is true then, and only the values tell the two apart.";
  }
  const isOnlyThePair =
    reports(shadowed, found) && reports(shadowed, 100, value) && !reports(shadowed, found, value);
  return isOnlyThePair
    ? "Two different values are taken for the same, so another entry passes for this one. Compare them with `===`."
    : undefined;
}

export function explainKeys(actual: unknown[], stranded: Stranded[]): string | undefined {
  const missed = stranded.find(({ key }) => !actual.includes(key));
  if (missed) return explainMiss(missed);
  return actual.length < stranded.length && actual.length === new Set(actual).size
    ? "A key with several stranded entries is listed only once. List it once for each."
    : undefined;
}
