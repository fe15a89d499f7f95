import { type Observation, probe, type Trial } from "samekey/laws";
import { keepsContract } from "../../exercises/write-equals-laws/solution.ts";
import { explainMiss, explainRejection, type Gap } from "./causes.ts";
import { keysWith, type Rules } from "./key-classes.ts";

export interface Fault {
  /** Completes "a class in which…". */
  text: string;
  /** The numbers whose keys show it. */
  numbers: number[];
  gap?: Gap;
  /** What the class throws, if it does. */
  thrown?: unknown;
}

export function expectCaught(trial: Trial, fault: Fault, ...rules: Rules): void {
  const make = trial.call(keysWith, ...rules).as("make");
  let result: Observation<boolean> | undefined;
  const { threw, thrown } = trial.attempt(() => (result = trial.call(keepsContract, make)));
  if (threw && "thrown" in fault && thrown === fault.thrown) {
    trial.fail({
      message: `Your check threw on a class in which ${fault.text}.`,
      cause: "What `equals` throws escapes from your check. Catch it, and return `false`.",
    });
  }
  if (!result) throw thrown;
  result.toBe(false, (actual) =>
    actual === true
      ? {
          message: `Your check accepted a class in which ${fault.text}.`,
          cause: probe(() => explainMiss(fault.numbers, fault.gap, rules)),
        }
      : undefined,
  );
}

export function expectAccepted(trial: Trial, ...rules: Rules): void {
  trial
    .call(keepsContract, trial.call(keysWith, ...rules).as("make"))
    .toBe(true, (actual) => ({ cause: actual === false ? explainRejection(rules) : undefined }));
}
