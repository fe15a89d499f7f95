import { forAll, once } from "samekey/laws";
import { it } from "vitest";
import { explainScene } from "./causes.ts";
import type { Operation } from "./model.ts";
import { checkComparisons, checkOperation, checkReuse } from "./operations.ts";
import { basics, examples, OPERATIONS, scenes, smallerScenes } from "./scenes.ts";

/** The operation gives the model's result, and leaves the slots as the model does. */
function checkBesideModel(operation: Operation, breaks: string): void {
  const fixed = examples(operation);
  forAll(scenes, (scene, trial) => checkOperation(operation, scene, trial), {
    examples: fixed,
    runs: fixed.length + 10,
    shrink: smallerScenes,
    breaks,
    cause: explainScene,
  });
}

it("get finds a key past collisions and tombstones, in any table", () => {
  checkBesideModel("get", "A lookup changes the table.");
  once(checkReuse, { breaks: "The caller is misled about what the table holds." });
});

it("put replaces an equal key's value, or takes the first free slot", () => {
  checkBesideModel(
    "put",
    "Other code that reads the table does not find what the task promises there.",
  );
});

it("remove leaves a tombstone in the key's slot", () => {
  checkBesideModel("remove", "Later searches run on a table that is not as they expect.");
});

it("A search calls equals at most once on each entry that it reaches", () => {
  const fixed = OPERATIONS.flatMap((operation) => [
    ...basics(operation),
    ...examples(operation).filter(({ capacity }) => capacity === 64),
  ]);
  forAll(scenes, checkComparisons, {
    examples: fixed,
    runs: fixed.length + 20,
    shrink: smallerScenes,
    breaks: "A search pays for comparisons that it does not need.",
  });
});
