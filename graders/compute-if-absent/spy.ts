import type { Trial } from "samekey/laws";
import { swappedArguments } from "./causes.ts";

export function spy(name: string, result: unknown, trial: Trial) {
  const calls = trial.define<unknown[][]>("calls", []);
  const callback = trial.define(
    name,
    (...args: unknown[]) => (calls.push(args), result),
    () => `(...args: unknown[]) => { calls.push(args); return ${trial.code(result)}; }`,
  );
  const expectCalls = (expected: unknown[][]): void =>
    void trial
      .step("calls", () => calls)
      .toEqual(expected, (actual) => ({ cause: swappedArguments(actual, expected) }));
  return { callback, expectCalls };
}
