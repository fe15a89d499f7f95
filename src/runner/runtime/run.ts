import fc from "fast-check";
import { restartIdentityHashes } from "../../collections/identity-hash.ts";
import { describeThrown } from "../../laws/to-code.ts";
import { OUT_OF_MEMORY } from "../messages.ts";
import { ANSWER_MODULE, type Fault, type Job, type Outcome } from "../protocol.ts";
import type { RunnerMessage } from "../protocol.ts";
import { keepOutput } from "./captured-console.ts";
import { collectTests, type Test } from "./collect-tests.ts";
import { expect } from "./expect.ts";
import { explainFailure, isOutOfMemory } from "./explain-failure.ts";
import { hostLaws, startTrial } from "./host-laws.ts";
import { LIBRARIES } from "./libraries.ts";
import { faultFromThrown, loadAnswer } from "./load-answer.ts";
import { type Exports, loadTests } from "./load-module.ts";
import { peakUse, takeRunaway } from "./meter.ts";
import { Recorder } from "./recorder.ts";
import { reseedRandom } from "./seeded-random.ts";
import { timers } from "./virtual-timers.ts";

const STALLED: Outcome = {
  status: "failed",
  message: "The test waited for a promise that never settled.",
  cause: "A promise is never resolved or rejected on some path, or two tasks wait for each other.",
};

/** One job from start to end. */
export class Run {
  readonly #job: Job;
  readonly #send: (message: RunnerMessage) => void;
  #ending: { fault?: Fault } | undefined;
  #recorder: Recorder | undefined;
  /** What to do when nothing is left to run, and when a callback throws. */
  #onIdle: () => void = () => {};
  #onThrow: (thrown: unknown) => void = () => {};

  constructor(job: Job, send: (message: RunnerMessage) => void) {
    this.#job = job;
    this.#send = send;
  }

  /** Set once the run is over. */
  get ending(): { fault?: Fault } | undefined {
    return this.#ending;
  }

  start(): void {
    hostLaws(this.#job);
    this.#reset();
    const { trace, screening } = this.#job.suite;
    fc.configureGlobal({ seed: this.#job.seed, endOnFailure: screening !== undefined });
    this.#recorder = trace && new Recorder(trace, this.#send);
    this.#recorder?.start();
    const answer = loadAnswer(this.#job, LIBRARIES, (fault) => this.#end(fault));
    if (!answer || this.#ending) return;

    if (this.#job.suite.isProgram) {
      this.#onIdle = () => this.#end();
      this.#onThrow = (thrown) => this.#end(faultFromThrown(thrown));
      return;
    }
    // The top level's promises get a turn of their own, so that a host sees one that is left rejected.
    timers.clear();
    timers.add(() => this.#startTests(answer), 0);
  }

  #startTests(answer: Exports): void {
    const runaway = takeRunaway();
    if (runaway) return this.#end(faultFromThrown(runaway));
    this.#runTests(answer).catch((thrown: unknown) => {
      const message = `The tests could not be loaded: ${describeThrown(thrown)}`;
      this.#end({ verdict: "crashed", message });
    });
  }

  /** Fires the next timer. With none left, whatever still waits will wait for ever. */
  advance(): void {
    try {
      if (!timers.fireNext()) this.#onIdle();
    } catch (thrown) {
      this.reportThrow(thrown);
    }
  }

  reportThrow(thrown: unknown): void {
    this.#onThrow(thrown);
  }

  #end(fault?: Fault): void {
    if (this.#ending) return;
    this.#ending = { fault };
    this.#recorder?.finish();
  }

  /** Each test starts from the same state, so one law's result does not depend on another's. */
  #reset(): void {
    reseedRandom(this.#job.seed);
    restartIdentityHashes();
    startTrial();
    timers.clear();
  }

  async #runTests(answer: Exports): Promise<void> {
    const { files, screening, isInspection } = this.#job.suite;
    const declared = files.flatMap(({ group, code }) =>
      collectTests(group, (api) => {
        const vitest = { ...api, expect };
        const modules: Exports = { ...LIBRARIES, vitest, [ANSWER_MODULE]: answer };
        loadTests(code, (name) => modules[name]);
      }),
    );
    const onlyLaw = screening?.onlyLaw;
    const tests = onlyLaw
      ? declared.filter(({ group, name }) => group === "law" && name === onlyLaw)
      : declared;
    if (tests.length === 0) throw new Error("There are none.");
    this.#send({ type: "planned", tests: tests.map(({ name, group }) => ({ name, group })) });

    for (const test of tests) {
      this.#reset();
      const outcome = await this.#runTest(test);
      if (this.#ending) return;
      this.#send({ type: "outcome", outcome });
      if (screening && outcome.status === "failed") break;
    }
    if (isInspection) this.#send({ type: "peak", peak: peakUse() });
    this.#end();
  }

  async #runTest(test: Test): Promise<Outcome> {
    // A law keeps the output of its counterexample alone.
    const stopKeeping = test.group === "example" ? keepOutput() : undefined;
    let outcome = await this.#settle(test);
    // This counts even if the answer, or the test, caught the error.
    const runaway = takeRunaway();
    if (runaway && !outcome.ranAway) outcome = explainFailure(runaway, test);
    const output = stopKeeping?.();
    return output && outcome.status === "failed" ? { ...outcome, output } : outcome;
  }

  #settle(test: Test): Promise<Outcome> {
    return new Promise((resolve) => {
      const fail = (thrown: unknown): void => {
        try {
          if (isOutOfMemory(thrown)) this.#end({ verdict: "crashed", message: OUT_OF_MEMORY });
          resolve(explainFailure(thrown, test));
        } catch {
          resolve({ status: "failed", message: "Your code threw a value that cannot be read." });
        }
      };
      this.#onIdle = () => resolve(STALLED);
      this.#onThrow = fail;
      const { body } = test;
      (async () => body())().then(() => resolve({ status: "passed" }), fail);
    });
  }
}
