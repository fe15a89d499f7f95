// Finding, shrinking and explaining a failure are written once, as generators that yield whatever may
// be a promise. A law that awaits is driven with `await`, and any other without.
import type fc from "fast-check";
import type { AsyncLawOptions, LawOptions } from "./law-options.ts";
import type { Trial } from "./trial.ts";

export type Work<Result> = Generator<unknown, Result, unknown>;
type Maybe<T> = T | Promise<T>;

export function* wait<T>(value: Maybe<T>): Work<T> {
  return (yield value) as T;
}

export interface Failure {
  thrown: unknown;
  /** Whether the host stopped the code for taking too many steps. */
  ranAway: boolean;
}

export interface Law<Input> {
  /** Absent if the law has only its examples. */
  inputs?: fc.Arbitrary<Input>;
  options: LawOptions<Input> | AsyncLawOptions<Input>;
  /** Runs the check on a copy of the input. */
  attempt(input: Input, trial: Trial): Work<Failure | undefined>;
  /** Runs fast-check on a property. */
  check(
    inputs: fc.Arbitrary<Input>,
    holds: (input: Input) => Work<boolean>,
    parameters: fc.Parameters<[Input]>,
  ): Maybe<fc.RunDetails<[Input]>>;
  drive<Result>(work: Work<Result>): Maybe<Result>;
}

export function driveNow<Result>(work: Work<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next(step.value);
  return step.value;
}

export async function driveLater<Result>(work: Work<Result>): Promise<Result> {
  let step = work.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => work.next(value),
      (thrown: unknown) => work.throw(thrown),
    );
  }
  return step.value;
}
