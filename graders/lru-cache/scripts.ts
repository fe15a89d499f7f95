import { fc, forAll, mapValues } from "samekey/laws";
import { DroppableSteps } from "../support/droppable-steps.ts";
import type { Advice } from "../support/key-scripts.ts";
import { TWIN_NAMES } from "../support/twin-keys.ts";
import { type Step, playBesideModel } from "./model.ts";

export const parseScript = (script: string): Step[] =>
  script.split("; ").map((step, index) => [step.split(" ")[0], step.split(" ")[1], index + 1]);

export function checkRuns(
  capacities: number[],
  operations: string[],
  scripts: string[],
  advice: Advice,
  colliding = false,
): void {
  const step = fc.tuple(
    fc.constantFrom(...operations),
    fc.constantFrom(...TWIN_NAMES),
    mapValues(),
  );
  const examples = capacities.flatMap((capacity) =>
    scripts.map((script): [number, Step[]] => [capacity, parseScript(script)]),
  );
  forAll(
    fc.tuple(fc.constantFrom(...capacities), new DroppableSteps<Step>(step)),
    ([capacity, steps], trial) => playBesideModel(capacity, steps, trial, colliding),
    { ...advice, examples, runs: examples.length + 30 },
  );
}
