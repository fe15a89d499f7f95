import { type Host, host } from "../../laws/host.ts";
import type { Job } from "../protocol.ts";
import { keepOutput } from "./captured-console.ts";
import { resetFillMeter } from "./fill-meter.ts";
import {
  allowMoreSteps,
  isStopped,
  startMeteredTrial,
  startMeter,
  stepsTaken,
  takeRunaway,
  timesStopped,
} from "./meter.ts";
import { mute } from "./probe.ts";

export function startTrial(): void {
  startMeteredTrial();
  resetFillMeter();
}

/** Lends the laws the meter, the console and the answer's constants, for one job. */
export function hostLaws({ metering, suite }: Job): void {
  startMeter(metering);
  Object.assign(host, {
    startTrial,
    allowMoreSteps,
    steps: stepsTaken,
    takeRunaway,
    isStopped,
    timesStopped,
    keepOutput,
    mute,
    literals: metering?.literals ?? { numbers: [], strings: [] },
    triesShrinking: suite.isInspection === true,
  } satisfies Host);
}
