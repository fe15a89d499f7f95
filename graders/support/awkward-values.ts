import { type Explain, type Observation, ownNumbers, ownStrings, type Trial } from "samekey/laws";

export const FALSY = [undefined, null, 0, "", false, NaN];

function ignore(): void {}

/** Values that a promise can be fulfilled with, and that careless code drops, copies or calls. */
export function awkwardResults(): unknown[] {
  return [
    ...[...FALSY, -0, -1, true, 0n, "undefined", Symbol("a"), () => 5, new Error("a value")],
    ...[[], [1], [[1], 2], {}, { value: 1 }, Object.create(null), ...ownStrings(), ...ownNumbers()],
  ];
}

/** {@link awkwardResults}, and the values that a promise would unwrap. */
export function awkwardValues(): unknown[] {
  return [...awkwardResults(), Promise.resolve(1), { then: ignore }];
}

/** Gives an object a constant, so that a counterexample can tell it from a copy. */
export function named<T>(trial: Trial, name: string, value: T): T {
  if (Object(value) !== value) return value;
  return trial.define(name, value, value instanceof Promise ? "Promise.resolve(1)" : undefined);
}

/** `toBe`, but telling 0 from -0. */
export function expectSame<T>(seen: Observation<T>, expected: unknown, explain?: Explain<T>): void {
  seen.toBe(expected, explain);
  seen.toSatisfy(
    (actual) => Object.is(actual, expected),
    Object.is(expected, -0) ? "-0" : "0",
    explain,
  );
}
