import type { Trial } from "samekey/laws";
import { TimeMap } from "../../exercises/time-map/solution.ts";
import { expectSame, named } from "../support/awkward-values.ts";

export interface Time {
  seconds: number;
  nanos: number;
}
export type Step = { key: string; time: Time; write?: { value: unknown } };
export const compare = (a: Time, b: Time): number => a.seconds - b.seconds || a.nanos - b.nanos;

export function play(steps: Step[], trial: Trial): void {
  const map = trial.create("map", TimeMap<unknown>);
  const writes: Step[] = [];
  for (const step of steps) {
    if (step.write) {
      trial.invoke(map, "set", step.key, { ...step.time }, named(trial, "value", step.write.value));
      writes.push(step);
      continue;
    }
    let latest: Step | undefined;
    for (const write of writes) {
      if (
        write.key === step.key &&
        compare(write.time, step.time) <= 0 &&
        (!latest || compare(write.time, latest.time) >= 0)
      )
        latest = write;
    }
    expectSame(trial.invoke(map, "get", step.key, { ...step.time }), latest?.write?.value);
  }
}
