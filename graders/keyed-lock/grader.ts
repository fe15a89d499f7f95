import { fc, forAllAsync, Key } from "samekey/laws";
import { it } from "vitest";
import { KeyedLock } from "../../exercises/keyed-lock/solution.ts";
import { awkwardResults, FALSY } from "../support/awkward-values.ts";
import { letPromisesRun, snapshot, watchCall } from "../support/scheduler.ts";
import { checkCrowds, checkScripts, longQueue, manyKeys, nest, startsInside } from "./scenarios.ts";
import { reject, rerun, resolve, run, runThrowing, wait } from "./scripts.ts";

const TURNS = [0, 1, 2, 3, 4, 5, 6];

it("Tasks for equal keys run one at a time, in order", async () => {
  await checkScripts(
    [
      [run(0), run(0)],
      [run(0), wait, run(0), run(0), run(0)],
      [run(0), run(0), resolve(0), run(0)],
      [run(0), resolve(0), run(0), run(0)],
      [rerun(0), run(0), resolve(0), resolve(0), rerun(0), run(0), rerun(0)],
      [rerun(0), resolve(0), run(0), rerun(0)],
      [run(4), run(4)],
      ...TURNS.flatMap((turns) => [
        [run(0), run(0), { ...resolve(0), turns }],
        [run(0), { ...resolve(0), turns }, wait, run(0)],
      ]),
      awkwardResults().flatMap((value) => [run(0), { ...resolve(0), success: { value } }]),
    ],
    { actions: ["run", "run", "wait", "resolve"], keys: 1 },
  );
  await checkCrowds(longQueue, "Some of a queue of updates are lost, or made out of turn.");
});

it("Unequal keys do not wait for each other", async () => {
  await checkScripts(
    [
      [run(0), run(2)],
      [run(0), run(1), run(0), run(1), resolve(1), resolve(1), run(0)],
      [run(0), run(2), resolve(2), run(0)],
      ...[0, 1, 3].map((id) => [run(0), run(1), run(3), resolve(id), run(0), run(1), run(3)]),
    ],
    { actions: ["run", "run", "wait", "resolve"], keys: 4 },
  );
  await checkCrowds(
    async (size, trial) => void (await manyKeys(size, trial)),
    "Not every free key gets exactly its one task started.",
  );
});

it("A task that fails rejects its own promise, and the next goes ahead", async () => {
  await checkScripts(
    [
      [run(0), run(0), reject(0)],
      [runThrowing(0), run(0)],
      [run(0), runThrowing(0), run(0), reject(0), run(0)],
      [run(0), reject(0), run(0)],
      [run(0), run(1), run(2), reject(0), run(1), run(2)],
      [run(0), run(0), run(0), reject(0), reject(0), run(0)],
      ...TURNS.slice(0, 4).map((turns) => [run(0), run(0), { ...reject(0), turns }]),
      ...["failed", ...FALSY].map((reason) => [
        run(0),
        { ...runThrowing(0), failure: { reason } },
        { ...reject(0), failure: { reason } },
      ]),
    ],
    { actions: ["run", "run", "throw", "wait", "resolve", "reject"], keys: 2 },
  );
});

it("A task may call run", async () => {
  const examples = [false, true].flatMap((isQueued) => [0, 1].map((id) => ({ id, isQueued })));
  await forAllAsync(fc.constantFrom(...examples), nest, {
    examples,
    runs: examples.length,
    breaks: "A task that queues a follow-up does not get the order that it asked for.",
    cause: async ({ id }) =>
      id === 0 && (await startsInside())
        ? "A `run` from inside a task finds the key free, although a later one waits. Record that the key is busy before you call the task."
        : undefined,
  });
});

it("size counts the keys with a task running or waiting", async () => {
  await checkScripts(
    [
      [run(0)],
      [run(0), reject(0)],
      [runThrowing(0)],
      [run(0), runThrowing(0)],
      [run(0), run(0), run(1), run(2), reject(0)],
      [rerun(0), resolve(0), rerun(0), run(4)],
      ...TURNS.slice(0, 4).map((turns) => [run(0), { ...resolve(0), turns }]),
    ],
    { actions: ["run", "run", "throw", "wait", "resolve", "reject"], keys: 3, readsSize: true },
  );
  await checkCrowds(async (size, trial) => {
    trial.read(await manyKeys(size, trial), "size").toBe(size);
  }, "The lock does not keep track of all its busy keys.");
});

it("Each KeyedLock is separate", async () => {
  await forAllAsync(
    fc.constant(1),
    async (value, trial) => {
      const first = trial.create("first", KeyedLock<Key>);
      const key = trial.create("key", Key, 0, 0);
      watchCall(trial, "held", "first.run(key, () => new Promise(() => {}))", () =>
        first.run(key, () => new Promise(() => {})),
      );
      const second = trial.create("second", KeyedLock<Key>);
      const call = watchCall(trial, "call", `second.run(key, async () => ${value})`, () =>
        second.run(key, async () => value),
      );
      await letPromisesRun(trial);
      snapshot(trial, call).toEqual({ state: "fulfilled", result: value });
      trial
        .step("[first.size, second.size]", () => [first.size, second.size])
        .toEqual([1, 0], {
          breaks: "A lock misreports how many of its own keys are busy.",
        });
    },
    { runs: 1, breaks: "A task does not get through a lock that nothing else has used." },
  );
});
