import { fc, forAll, type LawOptions } from "samekey/laws";
import { DroppableSteps } from "../support/droppable-steps.ts";
import { IgnoringCase } from "./strategies.ts";
import { type Operation, type Step, follow } from "./model.ts";

/** Puts every key and then removes each, asking the questions of all the keys in between. */
export function tour(
  keys: unknown[],
  questions: Operation[],
  values: unknown[] = [1, 2, 3, 4, 5],
): Step[] {
  const asked = questions.flatMap((question) =>
    (question === "size" || question === "keys" ? keys.slice(0, 1) : keys).map((key): Step => [
      question,
      key,
      1,
    ]),
  );
  const puts = keys.map((key, at): Step => ["put", key, values[at % values.length]]);
  const removals = keys.map((key): Step => ["remove", key, 1]);
  const steps = [...removals, ...puts, ...removals, ...puts.toReversed(), ...puts, ...removals];
  return steps.flatMap((step) => [step, ...asked]);
}

export function checkSteps(
  hashes: number[],
  questions: Operation[],
  options: LawOptions<Step[]>,
): void {
  const keys = ["a", "A", "b", "B", "c"];
  const step = fc.tuple(
    fc.constantFrom<Operation>("put", "put", "remove", ...questions),
    fc.constantFrom<unknown>(...keys),
    fc.integer({ min: 1, max: 9 }),
  );
  forAll(
    new DroppableSteps<Step>(step),
    (steps, trial) => follow(trial, trial.inline(IgnoringCase, hashes), steps),
    { examples: [tour(keys, questions)], runs: 25, ...options },
  );
}
