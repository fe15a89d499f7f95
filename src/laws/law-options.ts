import type { Shrinker } from "./shrinking.ts";
import type { Trial } from "./trial.ts";

/**
 * Finds the mistake behind the smallest failing input, or gives undefined. `passes` tries the law on
 * another input, unseen: a cause is likely when the law holds without the thing that it blames.
 */
export type Diagnosis<Input> = (
  input: Input,
  passes: (other: Input) => boolean,
) => string | undefined;

/** A {@link Diagnosis} for a law that awaits. */
export type AsyncDiagnosis<Input> = (
  input: Input,
  passes: (other: Input) => Promise<boolean>,
) => string | undefined | Promise<string | undefined>;

export interface LawOptions<Input> {
  /** What a wrong result here would break in a real program. */
  breaks?: string;
  /** The reason for a wrong result. Text is shown for any; a function can look for evidence first. */
  cause?: string | Diagnosis<Input>;
  /** How many inputs to try, examples included. 200 by default. */
  runs?: number;
  /** Inputs that are tried first, on every seed. */
  examples?: Input[];
  /** Shrinks what the generator cannot, such as a fixed example: `fewerItems`, say. */
  shrink?: Shrinker<Input>;
  /** By default fast-check's global seed, or else a fresh one. */
  seed?: number;
}

export interface AsyncLawOptions<Input> extends Omit<LawOptions<Input>, "cause"> {
  cause?: string | AsyncDiagnosis<Input>;
}

/** Tries to break a law on one input. It fails by a check on `trial`, or by throwing. */
export type Check<Input, Result = void> = (input: Input, trial: Trial) => Result;
