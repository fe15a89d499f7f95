import type fc from "fast-check";
import { forAll } from "./for-all.ts";
import type { LawOptions } from "./law-options.ts";
import type { Observation } from "./observation.ts";
import { copyData } from "./plain-data.ts";
import type { Trial } from "./trial.ts";

/** A function leaves its arguments, which are plain data, as they were. */
export function checkArgumentsUnchanged<Args extends unknown[]>(
  fn: (...args: Args) => unknown,
  argumentLists: fc.Arbitrary<NoInfer<Args>>,
  options?: LawOptions<Args>,
): void {
  forAll(
    argumentLists,
    (args, trial) => {
      for (const arg of args) if (typeof arg === "object" && arg) trial.define("input", arg);
      trial.preserving(args, () => trial.call(fn, ...args));
    },
    { breaks: "The caller's data changes behind its back.", ...options },
  );
}

/** A value, and an attempt to change it from outside. */
export interface Tampering {
  /** Each asks the value something that must not change. */
  questions: (() => Observation<unknown>)[];
  tamper(): void;
}

/** No answer changes when `tamper` has run. `arrange` builds the value and describes the attempt. */
export function checkImmutable<Input>(
  inputs: fc.Arbitrary<Input>,
  arrange: (input: Input, trial: Trial) => Tampering,
  options?: LawOptions<NoInfer<Input>>,
): void {
  forAll(
    inputs,
    (input, trial) => {
      const { questions, tamper } = arrange(input, trial);
      const answers = questions.map((ask) => copyData(ask().value));
      tamper();
      const message = "The value was changed from outside.";
      questions.forEach((ask, index) => ask().toEqual(answers[index], { message }));
    },
    { breaks: "A key that changes inside a map can no longer be found there.", ...options },
  );
}
