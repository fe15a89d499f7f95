import type { Trial } from "samekey/laws";
import { keepsContract } from "../../exercises/write-equals-laws/solution.ts";
import { keysWith } from "./key-classes.ts";

/** Requires the class to be caught. `fault` says what the check missed. */
export function expectCaught(
  trial: Trial,
  fault: string,
  ...rules: Parameters<typeof keysWith>
): void {
  const make = trial.call(keysWith, ...rules).as("make");
  trial
    .call(keepsContract, make)
    .toBe(false, (actual) =>
      actual === true ? { message: `Your check accepted a class in which ${fault}.` } : undefined,
    );
}

export function expectAccepted(
  trial: Trial,
  cause: string | undefined,
  ...rules: Parameters<typeof keysWith>
): void {
  trial.call(keepsContract, trial.call(keysWith, ...rules).as("make")).toBe(true, { cause });
}
