import { Key, Trial } from "samekey/laws";
import { KeyedLock } from "../../exercises/keyed-lock/solution.ts";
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
  action: "run" | "throw" | "wait" | "resolve" | "reject";
  id: number;
  /** What a failing task gives in place of an Error. */
  failure?: { reason: unknown };
  /** A new task for the key arrives this many promise turns after this one finishes. */
  turns?: number;
  /** What a task that succeeds gives in place of its number. */
  success?: { value: unknown };
  /** Whether to use the key object of the last such step, not a new one. */
  reusesKey?: boolean;
}

/** A task starts too early, twice or never; its promise settles wrongly; or the size is wrong. */
export type Fault = "early" | "twice" | "stuck" | "outcome" | "too large" | "too small";

interface Task {
  name: string;
  /** What the task throws as soon as it is called, if it does. */
  failure?: { reason: unknown };
  actual: Outcome;
  expected: Outcome;
}

const step =
  (action: Step["action"]) =>
  (id: number): Step => ({ action, id });
export const run = step("run");
export const runThrowing = step("throw");
export const resolve = step("resolve");
export const reject = step("reject");
export const wait = step("wait")(0);

export const rerun = (id: number): Step => ({ ...run(id), reusesKey: true });

/** Keys 0, 1 and 3 collide. */
const HASHES = [0, 0, -1, 0, -(2 ** 31)];

/** A lock beside a model of it: a queue for each key, whose first task is the one running. */
export class Play {
  fault: Fault | undefined;
  readonly #trial: Trial;
  readonly #readsSize: boolean;
  readonly #lock: KeyedLock<Key>;
  readonly #jobs: Jobs;
  readonly #queues: Task[][] = HASHES.map(() => []);
  readonly #tasks: Task[] = [];
  readonly #started = new Set<string>();
  readonly #keys = new Map<number, Key>();
  #isChecked = false;

  constructor(trial: Trial, readsSize: boolean) {
    this.#trial = trial;
    this.#readsSize = readsSize;
    this.#lock = trial.create("lock", KeyedLock<Key>);
    this.#jobs = trial.create("jobs", Jobs);
  }

  async perform(steps: Step[]): Promise<void> {
    for (const step of steps) {
      const { action } = step;
      if (action === "wait") await this.#check();
      else if (action === "run" || action === "throw") this.#queue(step);
      else await this.#finish(step);
    }
    await this.#check();
    for (const [id, queue] of this.#queues.entries()) {
      while (queue.length > 0) await this.#finish(resolve(id));
    }
    await this.#check();
  }

  #failureOf({ failure }: Step): { reason: unknown } {
    return failure ?? { reason: this.#trial.define("error", new Error("failed")) };
  }

  #queue(step: Step): void {
    const { id } = step;
    const trial = this.#trial;
    const name = `task ${this.#tasks.length + 1}`;
    const key = step.reusesKey
      ? (this.#keys.get(id) ?? trial.create("key", Key, id, HASHES[id]))
      : trial.inline(Key, id, HASHES[id]);
    if (step.reusesKey) this.#keys.set(id, key);
    const failure = step.action === "throw" ? this.#failureOf(step) : undefined;
    const start = `jobs.start("${name}")`;
    const actual = watchCall(
      trial,
      "call",
      () =>
        `lock.run(${trial.code(key)}, () => ${failure ? `{ ${start}; throw ${trial.code(failure.reason)}; }` : start})`,
      () =>
        this.#lock.run(key, () => {
          const job = this.#jobs.start(name);
          if (failure) throw failure.reason;
          return job;
        }),
    );
    const task: Task = { name, failure, actual, expected: { state: "pending" } };
    this.#tasks.push(task);
    this.#queues[id].push(task);
    this.#advance(id);
  }

  async #finish(step: Step): Promise<void> {
    const { id, turns } = step;
    const method = step.action === "reject" ? "reject" : "resolve";
    const trial = this.#trial;
    const [task] = this.#queues[id];
    if (!task) return;
    await this.#check();
    const number = this.#tasks.indexOf(task);
    const result =
      method === "reject"
        ? this.#failureOf(step).reason
        : step.success
          ? named(trial, "value", step.success.value)
          : number;
    trial.run(
      () => `jobs.${method}("${task.name}", ${trial.code(result)})`,
      () => this.#jobs[method](task.name, result),
    );
    task.expected = { state: method === "reject" ? "rejected" : "fulfilled", result };
    this.#queues[id].shift();
    this.#advance(id);
    if (turns === undefined) return this.#check();
    // Awaited here, since a helper would add turns that the counterexample does not show.
    trial.run(`for (let turn = 0; turn < ${turns}; turn++) await null;`, () => undefined);
    for (let turn = 0; turn < turns; turn++) await null;
    this.#queue(run(id));
  }

  #advance(id: number): void {
    this.#isChecked = false;
    const queue = this.#queues[id];
    for (; queue.length > 0; queue.shift()) {
      const [task] = queue;
      this.#started.add(task.name);
      if (!task.failure) return;
      task.expected = { state: "rejected", result: task.failure.reason };
    }
  }

  async #check(): Promise<void> {
    if (this.#isChecked) return;
    this.#isChecked = true;
    const trial = this.#trial;
    await letPromisesRun(trial);
    const { started } = this.#jobs;
    const expected = [...this.#started];
    // Only the check that fails is written down.
    if (started.length !== expected.length || !expected.every((name) => started.includes(name)))
      trial.read(this.#jobs, "started").toHaveMembers(expected, this.#explainStarts());
    for (const { name, actual, expected } of this.#tasks) {
      if (hasOutcome(actual, expected)) continue;
      this.fault = "outcome";
      expectOutcome(
        trial,
        actual,
        expected,
        `The caller of ${name} does not get its task's outcome.`,
      );
    }
    if (this.#readsSize) {
      const size = this.#queues.filter((queue) => queue.length > 0).length;
      const seen = trial.read(this.#lock, "size");
      if (seen.value !== size) this.fault = seen.value > size ? "too large" : "too small";
      seen.toBe(size, { breaks: "The lock misreports how many keys are busy." });
    }
  }

  #explainStarts(): { message: string; breaks: string } {
    const { started } = this.#jobs;
    const early = started.find((name) => !this.#started.has(name));
    const stuck = [...this.#started].find((name) => !started.includes(name));
    this.fault = early ? "early" : stuck ? "stuck" : "twice";
    if (early) {
      return {
        message: `The lock started ${early} before an earlier task for an equal key had finished.`,
        breaks: "Two updates to one account overlap or swap places, and one is lost.",
      };
    }
    return stuck
      ? {
          message: `Nothing is ahead of ${stuck} for its key, but it has not started.`,
          breaks: "Work is held up although its key is free.",
        }
      : { message: "A task was called more than once.", breaks: "An update is made twice." };
  }
}

/** Plays a script unseen, and says how it goes wrong, if it does. */
export async function faultIn(
  steps: Step[],
  readsSize = false,
): Promise<Fault | "threw" | undefined> {
  const play = new Play(new Trial(), readsSize);
  return play.perform(steps).then(
    () => undefined,
    () => play.fault ?? "threw",
  );
}
