import fc from "fast-check";
import { enforce } from "./enforce.ts";
import { host } from "./host.ts";
import type { AsyncLawOptions, Check, LawOptions } from "./law-options.ts";
import { driveLater, driveNow, type Failure, type Law, wait, type Work } from "./law.ts";
import { copyData } from "./plain-data.ts";
import type { Trial } from "./trial.ts";

/**
 * Tries `check` on many inputs, each a fresh copy that it may change.
 * @throws LawViolation with the smallest failing input found, as code.
 */
export function forAll<Input>(
  inputs: fc.Arbitrary<Input>,
  check: Check<Input>,
  options: LawOptions<NoInfer<Input>> = {},
): void {
  enforceNow(inputs, check, options);
}

/** {@link forAll} for a check that awaits. */
export function forAllAsync<Input>(
  inputs: fc.Arbitrary<Input>,
  check: Check<Input, Promise<void>>,
  options: AsyncLawOptions<NoInfer<Input>> = {},
): Promise<void> {
  const law: Law<Input> = {
    inputs,
    options,
    attempt: attempting(check),
    check: (values, holds, parameters) =>
      fc.check(
        fc.asyncProperty(values, (input) => driveLater(holds(input))),
        parameters,
      ),
    drive: driveLater,
  };
  return driveLater(enforce(law));
}

/** Tries `check` on each of a fixed list of inputs, in order. Put the smallest first. */
export function forEachCase<Input>(
  cases: Iterable<Input>,
  check: Check<Input>,
  options: Omit<LawOptions<NoInfer<Input>>, "runs" | "examples"> = {},
): void {
  const examples = [...cases];
  if (examples.length === 0) throw new RangeError("forEachCase needs at least one case.");
  enforceNow(undefined, check, { ...options, examples, runs: examples.length });
}

/** Tries one fixed scenario, such as a count of calls over a large workload. */
export function once(
  check: (trial: Trial) => void,
  options: Omit<LawOptions<undefined>, "runs" | "examples"> = {},
): void {
  forEachCase([undefined], (_, trial) => check(trial), options);
}

function enforceNow<Input>(
  inputs: fc.Arbitrary<Input> | undefined,
  check: Check<Input>,
  options: LawOptions<Input>,
): void {
  const law: Law<Input> = {
    inputs,
    options,
    attempt: attempting((input, trial) => {
      const result: unknown = check(input, trial);
      if (result instanceof Promise) throw new TypeError("An async check needs forAllAsync.");
    }),
    check: (values, holds, parameters) =>
      fc.check(
        fc.property(values, (input) => driveNow(holds(input))),
        parameters,
      ),
    drive: driveNow,
  };
  driveNow(enforce(law));
}

function attempting<Input>(check: Check<Input, unknown>): Law<Input>["attempt"] {
  return function* (input, trial): Work<Failure | undefined> {
    let failure: Failure | undefined;
    try {
      yield* wait(check(copyData(input), trial));
    } catch (thrown) {
      failure = { thrown, ranAway: false };
    }
    // This counts even if the code caught the error, and went on to a right result.
    const runaway = host.takeRunaway();
    return runaway ? { thrown: runaway, ranAway: true } : failure;
  };
}
