import type { Code, Observation, Trial } from "samekey/laws";
import { expectSame } from "./awkward-values.ts";

/**
 * Holds every promise that an answer waits for, so that a grader chooses the order of events.
 * Counterexamples show its source, so it stands alone.
 */
export class Jobs {
  readonly started: string[] = [];
  readonly #latest = new Map<string, { pass(value: unknown): void; fail(error: unknown): void }>();

  start(name: string): Promise<unknown> {
    this.started.push(name);
    return new Promise((pass, fail) => this.#latest.set(name, { pass, fail }));
  }

  resolve(name: string, value: unknown): void {
    this.#latest.get(name)?.pass(value);
  }

  reject(name: string, error: unknown): void {
    this.#latest.get(name)?.fail(error);
  }
}

export interface Outcome {
  state: "pending" | "fulfilled" | "rejected" | "not a promise";
  result?: unknown;
}

/** Shows a promise's state without waiting for it, so a deadlock is a result like any other. */
export function watch(promise: Promise<unknown>): Outcome {
  if (typeof promise?.then !== "function") return { state: "not a promise" };
  const outcome: Outcome = { state: "pending" };
  promise.then(
    (result) => Object.assign(outcome, { state: "fulfilled", result }),
    (result) => Object.assign(outcome, { state: "rejected", result }),
  );
  return outcome;
}

/** A timer fires only when no promise has work left, however many turns that takes. */
export function idle(): Promise<void> {
  return new Promise((done) => setTimeout(done));
}

export async function letPromisesRun(trial: Trial): Promise<void> {
  await trial.run(() => `await ${trial.code(idle)}()`, idle);
}

/** `const name = watch(<code>);` */
export function watchCall(
  trial: Trial,
  name: string,
  code: Code,
  call: () => Promise<unknown>,
): Outcome {
  const line = (): string => `${trial.code(watch)}(${typeof code === "string" ? code : code()})`;
  return trial.step(line, () => watch(call())).as(name);
}

/** Reads a named value as it stands, showing its contents instead of its name. */
export function snapshot(trial: Trial, outcome: Outcome): Observation<Outcome> {
  return trial.step(
    () => trial.code(outcome),
    () => ({ ...outcome }),
  );
}

export const hasOutcome = (actual: Outcome, expected: Outcome): boolean =>
  actual.state === expected.state && Object.is(actual.result, expected.result);

/** Requires the expected state, and the very same result. */
export function expectOutcome(
  trial: Trial,
  actual: Outcome,
  expected: Outcome,
  breaks: string,
): void {
  snapshot(trial, actual).toEqual(expected, { breaks });
  if (!hasOutcome(actual, expected))
    expectSame(trial.read(actual, "result"), expected.result, { breaks });
}
