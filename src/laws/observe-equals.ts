import type { Observation } from "./observation.ts";
import { inHashSet } from "./replays.ts";
import type { Equatable } from "./samples.ts";
import type { Trial } from "./trial.ts";

/** Calls `a.equals(b)` and requires a boolean. */
export function observeEquals(trial: Trial, a: Equatable, b: unknown): Observation<boolean> {
  const result = trial.invoke(a, "equals", b);
  result.toSatisfy(
    (value) => typeof value === "boolean",
    "true or false",
    (value) => ({
      breaks: "A caller that compares the result with `true` or `false` is misled.",
      cause: explainNonBoolean(a, b, value),
    }),
  );
  return result;
}

function explainNonBoolean(a: Equatable, b: unknown, value: unknown): string | undefined {
  if (!b && value === b && [null, 0].every((other) => (a.equals(other) as unknown) === other)) {
    return "An expression such as `other && …` gives `other` itself when that is falsy.";
  }
  return value === undefined
    ? "One path through equals returns nothing, or returns a missing property."
    : undefined;
}

/** Offers a HashSet replay when the values can be keys at all. */
export function replayAsKeys(trial: Trial, first: object, ...others: object[]): void {
  if (!("hashCode" in first)) return;
  trial.replayWith(() => inHashSet(trial.code(first), ...others.map((key) => trial.code(key))));
}
