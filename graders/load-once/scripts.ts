import { sameData, Trial } from "samekey/laws";
import { type Loader, loadOnce } from "../../exercises/load-once/solution.ts";
import { named } from "../support/awkward-values.ts";
import {
  expectOutcome,
  hasOutcome,
  Jobs,
  letPromisesRun,
  type Outcome,
  watchCall,
} from "../support/scheduler.ts";

export interface Step {
  action: "get" | "wait" | "resolve" | "reject";
  key: string;
  value: unknown;
}

export const get = (key: string): Step => ({ action: "get", key, value: 1 });
export const resolve = (key: string, value: unknown): Step => ({ action: "resolve", key, value });
export const rejectWith = (key: string, value: unknown): Step => ({ action: "reject", key, value });
export const reject = (key: string): Step => rejectWith(key, new Error("offline"));
export const wait: Step = { action: "wait", key: "a", value: 1 };

export function setUp(trial: Trial): { jobs: Jobs; cached: Loader<unknown> } {
  const jobs = trial.create("jobs", Jobs);
  const cached = trial.define(
    "get",
    loadOnce((key) => jobs.start(key)),
    "loadOnce((key) => jobs.start(key))",
  );
  return { jobs, cached };
}

/** A load too many or too few, or a caller who gets the wrong thing. */
type Fault = "extra" | "missing" | "outcome";

/** Plays a script beside a model, in which callers of one load share one expected outcome. */
export async function play(
  steps: Step[],
  trial: Trial,
  note?: (fault: Fault) => void,
): Promise<void> {
  const { jobs, cached } = setUp(trial);
  const loads = new Map<string, Outcome>();
  const started: string[] = [];
  const calls: { actual: Outcome; expected: Outcome }[] = [];
  let isChecked = true;

  async function check(): Promise<void> {
    if (isChecked) return;
    isChecked = true;
    await letPromisesRun(trial);
    // Only the check that fails is written down.
    if (!sameData(jobs.started.toSorted(), started.toSorted())) {
      const isExtra = jobs.started.length > started.length;
      note?.(isExtra ? "extra" : "missing");
      trial.read(jobs, "started").toHaveMembers(started, {
        breaks: isExtra
          ? "The cache makes a slow load that it does not need."
          : "A key that needs a load does not get one.",
      });
    }
    for (const { actual, expected } of calls) {
      if (hasOutcome(actual, expected)) continue;
      note?.("outcome");
      expectOutcome(
        trial,
        actual,
        expected,
        "A caller does not get the outcome of its key's load.",
      );
    }
  }

  async function settle({ action, key, value }: Step): Promise<void> {
    const load = loads.get(key);
    if (load?.state !== "pending") return;
    await check();
    const method = action === "reject" ? "reject" : "resolve";
    const result = named(trial, value instanceof Error ? "error" : "value", value);
    trial.run(
      () => `jobs.${method}(${trial.code(key)}, ${trial.code(result)})`,
      () => jobs[method](key, result),
    );
    Object.assign(load, { state: method === "reject" ? "rejected" : "fulfilled", result });
    if (method === "reject") loads.delete(key);
    isChecked = false;
    await check();
  }

  for (const step of steps) {
    const { action, key } = step;
    if (action === "wait") await check();
    else if (action !== "get") await settle(step);
    else {
      if (!loads.has(key)) started.push(key);
      const expected = loads.get(key) ?? { state: "pending" };
      loads.set(key, expected);
      const actual = watchCall(
        trial,
        "call",
        () => `get(${trial.code(key)})`,
        () => cached(key),
      );
      calls.push({ actual, expected });
      isChecked = false;
    }
  }
  for (const [index, key] of [...loads.keys()].entries()) await settle(resolve(key, 100 + index));
  await check();
}

/** Plays a script unseen, and says how it goes wrong, if it does. */
export async function faultIn(steps: Step[]): Promise<Fault | "threw" | undefined> {
  let fault: Fault | undefined;
  return play(steps, new Trial(), (found) => (fault = found)).then(
    () => undefined,
    () => fault ?? "threw",
  );
}
