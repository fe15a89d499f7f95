import { fc, fewerItems, forAllAsync, Key, ownSizes, type Trial } from "samekey/laws";
import { KeyedLock } from "../../exercises/keyed-lock/solution.ts";
import { idle, Jobs, letPromisesRun, watch, watchCall } from "../support/scheduler.ts";
import { diagnose } from "./causes.ts";
import { Play, type Step } from "./scripts.ts";

interface Options {
  actions: Step["action"][];
  keys: number;
  readsSize?: boolean;
}

export function checkScripts(
  examples: Step[][],
  { actions, keys, readsSize = false }: Options,
): Promise<void> {
  const steps = fc.record({
    action: fc.constantFrom(...actions),
    id: fc.nat(keys - 1),
    reusesKey: fc.boolean(),
  });
  return forAllAsync(
    fc.array<Step>(steps, { maxLength: 10 }),
    async (script, trial) => new Play(trial, readsSize).perform(script),
    {
      examples,
      runs: examples.length + 3,
      shrink: fewerItems,
      cause: (script) => diagnose(script, readsSize),
    },
  );
}

/** Tries sizes that pass any limit in the answer's source. */
export function checkCrowds(
  check: (size: number, trial: Trial) => Promise<void>,
  breaks: string,
): Promise<void> {
  const examples = [...new Set([2, 20, ...ownSizes(1_100).slice(-1)])];
  return forAllAsync(fc.constant<number>(2), check, { examples, runs: examples.length, breaks });
}

/** One long queue. Every call passes the same function, which is still a task of its own each time. */
export async function longQueue(size: number, trial: Trial): Promise<void> {
  trial.uses(Key, watch);
  const lock = trial.create("lock", KeyedLock<Key>);
  const counter = trial.define("counter", { done: 0 });
  const task = trial.define(
    "task",
    async () => {
      const seen = counter.done;
      await null;
      return (counter.done = seen + 1);
    },
    "async () => { const seen = counter.done; await null; return (counter.done = seen + 1); }",
  );
  const calls = trial.run(
    `const calls = Array.from({ length: ${size} }, () => watch(lock.run(new Key(0, 0), task)))`,
    () => Array.from({ length: size }, () => watch(lock.run(new Key(0, 0), task))),
  );
  await letPromisesRun(trial);
  trial
    .step("calls.map((call) => call.result)", () => calls.map((call) => call.result))
    .toEqual(calls.map((_, index) => index + 1));
}

export async function manyKeys(size: number, trial: Trial): Promise<KeyedLock<Key>> {
  trial.uses(Key, watch);
  const lock = trial.create("lock", KeyedLock<Key>);
  const jobs = trial.create("jobs", Jobs);
  trial.run(
    `for (let i = 0; i < ${size}; i++) watch(lock.run(new Key(i, i >> 2), () => jobs.start("task")))`,
    () => {
      for (let i = 0; i < size; i++) watch(lock.run(new Key(i, i >> 2), () => jobs.start("task")));
    },
  );
  await letPromisesRun(trial);
  trial.step("jobs.started.length", () => jobs.started.length).toBe(size);
  return lock;
}

export interface Nesting {
  /** The key of the inner task. The outer one has key 0. */
  id: number;
  /** Whether the outer task has to wait for a first one, and has another queued behind it. */
  isQueued: boolean;
}

export async function nest({ id, isQueued }: Nesting, trial: Trial): Promise<void> {
  const lock = trial.create("lock", KeyedLock<Key>);
  const jobs = trial.create("jobs", Jobs);
  trial.uses(Key, watch);
  const outer = trial.define(
    "outer",
    () => {
      watch(lock.run(new Key(id, 0), () => jobs.start("inner")));
      return jobs.start("outer");
    },
    `() => {\n  watch(lock.run(new Key(${id}, 0), () => jobs.start("inner")));\n  return jobs.start("outer");\n}`,
  );
  const queue = isQueued ? ["first", "outer", "third"] : ["outer"];
  for (const name of queue) {
    const [code, task] =
      name === "outer" ? [name, outer] : [`() => jobs.start("${name}")`, () => jobs.start(name)];
    watchCall(trial, "call", `lock.run(new Key(0, 0), ${code})`, () =>
      lock.run(new Key(0, 0), task),
    );
  }
  const started: string[] = [];
  for (const name of id === 0 ? [...queue, "inner"] : queue) {
    started.push(name, ...(name === "outer" && id !== 0 ? ["inner"] : []));
    await letPromisesRun(trial);
    trial.read(jobs, "started").toHaveMembers(started);
    trial.run(`jobs.resolve("${name}", 1)`, () => jobs.resolve(name, 1));
  }
}

/** Whether an inner task for an equal key starts at once, although an ordinary second task waits. */
export async function startsInside(): Promise<boolean> {
  const lock = new KeyedLock<Key>();
  const jobs = new Jobs();
  const queue = (name: string): unknown => watch(lock.run(new Key(0, 0), () => jobs.start(name)));
  watch(lock.run(new Key(0, 0), () => (queue("inner"), jobs.start("outer"))));
  queue("second");
  await idle();
  return jobs.started.includes("inner") && !jobs.started.includes("second");
}
