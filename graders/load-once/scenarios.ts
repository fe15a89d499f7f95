import { fc, fewerItems, forAllAsync, mapValues, ownSizes, type Trial } from "samekey/laws";
import { loadOnce } from "../../exercises/load-once/solution.ts";
import { letPromisesRun, watch } from "../support/scheduler.ts";
import { diagnose } from "./causes.ts";
import { play, type Step } from "./scripts.ts";

export function checkScripts(
  examples: Step[][],
  { actions, keys }: { actions: Step["action"][]; keys: string[] },
): Promise<void> {
  const step = fc.record({
    action: fc.constantFrom(...actions),
    key: fc.constantFrom(...keys),
    value: mapValues(),
  });
  return forAllAsync(fc.array(step, { maxLength: 10 }), (steps, trial) => play(steps, trial), {
    examples,
    runs: examples.length + 4,
    shrink: fewerItems,
    cause: diagnose,
  });
}

/** Many calls, in two rounds. The loads never finish, succeed or fail; the keys are all one, or all different. */
interface Crowd {
  loads: "pending" | "succeed" | "fail";
  keys: "one" | "many";
}

const LOADS = {
  pending: ["new Promise(() => {})", () => new Promise(() => {})],
  succeed: ["Promise.resolve(1)", () => Promise.resolve(1)],
  fail: ['Promise.reject("offline")', () => Promise.reject("offline")],
} as const;

/** Tries sizes that pass any limit in the answer's source. */
export function checkCrowd({ loads, keys }: Crowd): Promise<void> {
  const [code, outcome] = LOADS[loads];
  async function check(size: number, trial: Trial): Promise<void> {
    trial.uses(watch);
    const counter = trial.define("counter", { loads: 0 });
    const cached = trial.define(
      "get",
      loadOnce<unknown>(() => (counter.loads++, outcome())),
      `loadOnce(() => (counter.loads++, ${code}))`,
    );
    const ask = (i: number): Promise<unknown> => cached(keys === "one" ? "a" : `k${i}`);
    const call = keys === "one" ? 'get("a")' : 'get("k" + i)';
    for (const round of [1, 2]) {
      if (loads === "fail") {
        // Each retry waits for the failure before it.
        trial.run(
          `watch((async () => { for (let i = 0; i < ${size}; i++) await ${call}.catch(() => {}); })())`,
          () =>
            watch(
              (async () => {
                for (let i = 0; i < size; i++) await ask(i).catch(() => {});
              })(),
            ),
        );
      } else {
        trial.run(`for (let i = 0; i < ${size}; i++) watch(${call})`, () => {
          for (let i = 0; i < size; i++) watch(ask(i));
        });
      }
      await letPromisesRun(trial);
      trial
        .read(counter, "loads")
        .toBe(loads === "fail" ? round * size : keys === "one" ? 1 : size);
    }
  }
  const examples = [30, ...ownSizes(10_002).slice(-1)];
  return forAllAsync(fc.constant<number>(30), check, {
    examples,
    runs: examples.length,
    breaks: "A busy cache makes the wrong number of loads.",
  });
}
