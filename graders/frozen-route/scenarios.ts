import { fewerItems, type LawOptions, shrinkParts } from "samekey/laws";
import { type ArrayChange, changes } from "./array-changes.ts";
import { numbered, ownLengths } from "./stop-lists.ts";

interface Scenario {
  isUsed: boolean;
  stops: string[];
  change: ArrayChange;
}

/** Each change is tried on a new route, which exposes a late copy, and on one that is already in use. */
export const scenarios: Scenario[] = [false, true].flatMap((isUsed) => [
  ...[["a"], ["b", "a"], [], ["c", "a", "b", "a"]].flatMap((stops) =>
    changes.map((change) => ({ isUsed, stops, change })),
  ),
  ...[40, ...ownLengths].flatMap((length) =>
    changes.slice(0, 2).map((change) => ({ isUsed, stops: numbered(length), change })),
  ),
]);

const noChange: ArrayChange = { code: (array) => array, apply: () => undefined };

/** Gives `cause` only if the route behaves when the array is left alone. */
export function blamingTheChange(cause: string): LawOptions<Scenario> {
  return {
    shrink: shrinkParts<Scenario>({ stops: fewerItems }),
    cause: (scenario, passes) => (passes({ ...scenario, change: noChange }) ? cause : undefined),
  };
}
