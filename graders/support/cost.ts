// Workloads that measure cost by counting the calls to a key's equals and hashCode.
import { countKeyCalls, Key, type Trial } from "samekey/laws";

export const WORKLOAD = 1_000;
export const CALLS_ALLOWED = 30;

/** Declares `key(i)`, which makes a new key with a well-spread hash code. */
export function spreadKeys(trial: Trial): (index: number) => Key {
  trial.uses(Key);
  return trial.define(
    "key",
    (index: number) => new Key(index, Math.imul(index, 0x9e3779b1)),
    "(i: number) => new Key(i, Math.imul(i, 0x9e3779b1))",
  );
}

/** Runs `operate` for each `i` of the workload, and stops as soon as it is over budget. */
function expectCheap(trial: Trial, code: string, operate: (index: number) => unknown): void {
  const budget = WORKLOAD * CALLS_ALLOWED;
  let calls = 0;
  let done = 0;
  trial.run(`for (let i = 0; i < ${WORKLOAD}; i++) ${code};`, () => {
    for (; done < WORKLOAD && calls <= budget; done++) {
      const counts = countKeyCalls(() => operate(done));
      calls += counts.equals + counts.hashCode;
    }
  });
  if (calls > budget) {
    trial.fail({
      message: `The last loop may call equals and hashCode ${budget} times in all. It had made ${calls} calls after ${done} of its ${WORKLOAD} turns.`,
    });
  }
}

/** Reads a workload back: `holds` must be true for each `i`, at the allowed cost. */
function expectCheapAndTrue(trial: Trial, code: string, holds: (index: number) => boolean): void {
  expectCheap(trial, code, (index) => {
    if (!holds(index)) {
      trial.fail({
        message: `\`${code}\` is false when i is ${index}.`,
        breaks: "What works for a few keys goes wrong for many.",
        cause: "If the other laws hold, look for a limit on the size.",
      });
    }
  });
}

/** Loops over `i` that each have a budget of calls. `code` is the body as the report shows it. */
interface Workload {
  key: (index: number) => Key;
  cheap: (code: string, operate: (index: number) => unknown) => void;
  cheapAndTrue: (code: string, holds: (index: number) => boolean) => void;
}

/** Declares `key(i)` in the trial, and returns it with the loops of a cost law. */
export function startWorkload(trial: Trial): Workload {
  return {
    key: spreadKeys(trial),
    cheap: (code, operate) => expectCheap(trial, code, operate),
    cheapAndTrue: (code, holds) => expectCheapAndTrue(trial, code, holds),
  };
}
