import { fc, forAllAsync, ownStrings } from "samekey/laws";
import { it } from "vitest";
import { loadOnce } from "../../exercises/load-once/solution.ts";
import { awkwardResults, FALSY } from "../support/awkward-values.ts";
import { letPromisesRun, snapshot, watch, watchCall } from "../support/scheduler.ts";
import { NEAR_TWINS } from "../support/separators.ts";
import { failedRetry, sharedLoads } from "./causes.ts";
import { checkCrowd, checkScripts } from "./scenarios.ts";
import { get, reject, rejectWith, resolve, setUp, wait } from "./scripts.ts";

it("Callers who ask during a load share it", async () => {
  await checkScripts(
    [
      [get("a"), get("a")],
      [get("a"), wait, get("a"), wait, get("a")],
    ],
    { actions: ["get", "wait"], keys: ["a"] },
  );
  await checkCrowd({ loads: "pending", keys: "one" });
});

it("A loaded value is remembered, whatever it is", async () => {
  const again = (value: unknown) => [get("a"), resolve("a", value), get("a"), wait, get("a")];
  await checkScripts([1, ...awkwardResults()].map(again), {
    actions: ["get", "resolve"],
    keys: ["a"],
  });
  await checkCrowd({ loads: "succeed", keys: "one" });
  await checkCrowd({ loads: "succeed", keys: "many" });
});

it("Keys do not wait for or affect each other", async () => {
  const odd = ["", "constructor", "__proto__", "then", ...ownStrings()];
  await checkScripts(
    [
      [get("a"), get("b"), resolve("b", 2), get("a"), resolve("a", 1), get("b")],
      [get("a"), get("b"), get("c"), resolve("c", 3), reject("a"), get("b"), get("c")],
      ...odd.map((key) => [get(key), reject(key), get(key), get(key), resolve(key, 1), get(key)]),
      ...NEAR_TWINS.map(([a, b]) => [get(a), get(b), reject(a), get(b)]),
    ],
    { actions: ["get", "get", "wait", "resolve"], keys: ["a", "b"] },
  );
  await checkCrowd({ loads: "pending", keys: "many" });
});

it("A failure reaches everyone who waits, and is then forgotten", async () => {
  const twice = [get("a"), get("a"), reject("a")];
  await checkScripts(
    [
      [get("a"), reject("a"), get("a")],
      ...["offline", ...FALSY].map((reason) => [
        get("a"),
        get("a"),
        rejectWith("a", reason),
        get("a"),
      ]),
      [...twice, ...twice, get("a"), resolve("a", 1), get("a")],
    ],
    { actions: ["get", "get", "wait", "resolve", "reject"], keys: ["a", "b"] },
  );
  await checkCrowd({ loads: "fail", keys: "one" });
});

it("A retry from a catch handler starts a new load", async () => {
  await forAllAsync(
    fc.integer({ min: 1, max: 3 }),
    async (callers, trial) => {
      const { jobs, cached } = setUp(trial);
      const outcomes = Array.from({ length: callers }, () =>
        watchCall(trial, "call", 'get("a").catch(() => get("a"))', () =>
          cached("a").catch(() => cached("a")),
        ),
      );
      await letPromisesRun(trial);
      trial.run('jobs.reject("a", "offline")', () => jobs.reject("a", "offline"));
      await letPromisesRun(trial);
      trial.read(jobs, "started").toEqual(["a", "a"]);
      trial.run('jobs.resolve("a", 1)', () => jobs.resolve("a", 1));
      await letPromisesRun(trial);
      for (const outcome of outcomes)
        snapshot(trial, outcome).toEqual({ state: "fulfilled", result: 1 });
    },
    {
      examples: [1, 3],
      runs: 2,
      breaks: "Callers who retry do not share exactly one new load.",
      cause: failedRetry,
    },
  );
  await forAllAsync(
    fc.integer({ min: 1, max: 20 }),
    async (turns, trial) => {
      const { jobs, cached } = setUp(trial);
      const ask = 'get("a").catch(() => get("a"))';
      const askWithRetry = () => cached("a").catch(() => cached("a"));
      watchCall(trial, "call", ask, askWithRetry);
      await letPromisesRun(trial);
      trial.run('jobs.reject("a", "offline")', () => jobs.reject("a", "offline"));
      await trial.run(
        `for (let turn = 0; turn < ${turns}; turn++) { watch(${ask}); await null; }`,
        async () => {
          for (let turn = 0; turn < turns; turn++) {
            watch(askWithRetry());
            await null;
          }
        },
      );
      await letPromisesRun(trial);
      trial.read(jobs, "started").toEqual(["a", "a"], (started) => ({
        cause:
          started.length > 2
            ? "A new load is forgotten while it is still under way. Delete a failed entry only once, and only if it is the one that failed."
            : undefined,
      }));
    },
    {
      examples: [20],
      runs: 1,
      breaks: "Callers who arrive just as a load fails do not share exactly one new load.",
    },
  );
});

it("Each cache is separate", async () => {
  await forAllAsync(
    fc.boolean(),
    async (sharesLoader, trial) => {
      const counter = trial.define("counter", { loads: 0 });
      const code = "async () => ++counter.loads";
      const load = sharesLoader
        ? trial.define("load", async () => ++counter.loads, code)
        : undefined;
      for (const result of [1, 2]) {
        const cached = trial
          .step(`loadOnce(${load ? "load" : code})`, () =>
            loadOnce(load ?? (async () => ++counter.loads)),
          )
          .as("get");
        const call = watchCall(
          trial,
          "call",
          () => `${trial.code(cached)}("a")`,
          () => cached("a"),
        );
        await letPromisesRun(trial);
        snapshot(trial, call).toEqual({ state: "fulfilled", result });
      }
    },
    {
      examples: [false, true],
      runs: 2,
      breaks: "A new cache does not answer with a load of its own.",
      cause: sharedLoads,
    },
  );
});
