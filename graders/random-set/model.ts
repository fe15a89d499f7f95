import { fc, forAll, Key } from "samekey/laws";
import { DroppableSteps } from "../support/droppable-steps.ts";
import type { Advice } from "../support/key-scripts.ts";
import { TWIN_NAMES, twinKeys } from "../support/twin-keys.ts";
import { riggedSet, expectDraws, expectFair } from "./rigged-set.ts";

export type Step = [operation: "add" | "remove" | "contains" | "pick", name: string];

export function checkRuns(
  operations: Step[0][],
  scripts: string[],
  advice: Advice,
  colliding = false,
): void {
  const step = fc.tuple(fc.constantFrom<Step[0][]>(...operations), fc.constantFrom(...TWIN_NAMES));
  const examples = scripts.map((script) =>
    script.split("; ").map((text) => text.split(" ") as Step),
  );
  forAll(
    new DroppableSteps<Step>(step),
    (steps, trial) => {
      const rigged = riggedSet(trial);
      const keyOf = twinKeys(trial, colliding);
      const model = new Map<string, Key>();
      for (const [operation, name] of steps) {
        if (operation === "pick") {
          expectFair(rigged, [...model.values()], trial);
          continue;
        }
        const [key, present] = [keyOf(name), model.has(name[0])];
        trial.invoke(rigged.set, operation, key).toBe(operation === "add" ? !present : present);
        expectDraws(rigged, [], trial);
        if (operation === "add" && !present) model.set(name[0], key);
        if (operation === "remove") model.delete(name[0]);
        if (rigged.set.size !== model.size) trial.read(rigged.set, "size").toBe(model.size);
      }
    },
    { ...advice, examples, runs: examples.length + 40 },
  );
}
