import "./prepare-realm.ts";
import { faultFromThrown } from "./load-answer.ts";
import { takeRunaway } from "./meter.ts";
import type { Runner, RunnerMessage } from "../protocol.ts";
import { CONSOLE, startOutput } from "./captured-console.ts";
import { SHARED } from "./libraries.ts";
import { lockRealm, removeAddedGlobals } from "./lock-realm.ts";
import { Run } from "./run.ts";
import { TIMER_GLOBALS } from "./virtual-timers.ts";
import { WEB_GLOBALS } from "./web-globals.ts";

/** Locks this realm and returns its runner. `send` stays in this closure, out of an answer's reach. */
export function createRunner(send: (message: RunnerMessage) => void): Runner {
  let run: Run | undefined;

  function queueMicrotask(callback: () => void): void {
    Promise.resolve()
      .then(() => callback())
      .catch((thrown: unknown) => run?.reportThrow(thrown));
  }

  lockRealm({ ...WEB_GLOBALS, ...TIMER_GLOBALS, console: CONSOLE, queueMicrotask }, SHARED);

  return {
    start(job) {
      startOutput((text) => send({ type: "output", text }));
      run = new Run(job, send);
      run.start();
    },
    advance() {
      if (!run) return false;
      if (!run.ending) {
        run.advance();
        return true;
      }
      // Only here is the realm known to be idle: an answer may leave endless work behind it.
      const runaway = takeRunaway();
      const fault = run.ending.fault ?? (runaway && faultFromThrown(runaway));
      run = undefined;
      send({ type: "finished", fault, isReusable: removeAddedGlobals() && !fault });
      return false;
    },
  };
}
