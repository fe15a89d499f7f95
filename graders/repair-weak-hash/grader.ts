import {
  explainHashRange,
  fc,
  forAll,
  forEachCase,
  int32s,
  isInt32,
  ownSizes,
  probe,
  relatedInt32s,
  type Triple,
} from "samekey/laws";
import { it } from "vitest";
import { hashTile } from "../../exercises/repair-weak-hash/solution.ts";
import { explainCollision, explainCrowd, explainUnsteady } from "./causes.ts";
import { type Position, STEPS, grid, groupGrid, hashUnlisted, largest } from "./grids.ts";
import { awkwardPositions } from "./inputs.ts";

it("The hash code is an int32", () => {
  const examples = awkwardPositions();
  const breaks = "A table keeps only 32 bits, and would lose or misread the rest.";
  forAll(
    fc.tuple(int32s(), int32s()),
    (position, trial) => {
      trial.call(hashTile, ...position).toSatisfy(isInt32, "an int32", explainHashRange);
    },
    { examples, runs: examples.length + 80, breaks },
  );
  forEachCase(
    STEPS,
    (step, trial) => {
      const stray = grid(step).find(([x, y]) => !isInt32(hashUnlisted(trial, x, y)));
      if (stray) trial.call(hashTile, ...stray).toSatisfy(isInt32, "an int32", explainHashRange);
    },
    { breaks },
  );
});

it("A position always has the same hash code", () => {
  const options = {
    breaks: "The editor stores a tile in one bucket, and looks for it in another.",
    cause: explainUnsteady,
  };
  const examples = awkwardPositions().map((at): Triple<Position> => [at, [1, 2], [1, 2]]);
  forAll(
    relatedInt32s<Position>(2),
    ([position, similar], trial) => {
      const first = trial.call(hashTile, ...position).value;
      trial.call(hashTile, ...position).toBe(first);
      // This clears a cache of the last call, so that the similar position fills it.
      trial.call(hashTile, 987, 654);
      trial.call(hashTile, ...similar);
      trial.call(hashTile, ...position).toBe(first);
    },
    { ...options, examples, runs: examples.length + 80 },
  );
  forEachCase(
    [300, ...ownSizes(70_000)],
    (others, trial) => {
      const first = trial.call(hashTile, -7, others).value;
      trial.run(`for (let x = 0; x < ${others}; x++) hashTile(x, ${others})`, () => {
        for (let x = 0; x < others; x++) hashTile(x, others);
      });
      trial.call(hashTile, -7, others).toBe(first);
    },
    options,
  );
});

it("Each grid has at least 4,000 different hash codes", () => {
  forEachCase(
    STEPS,
    (step, trial) => {
      const groups = groupGrid(trial, step, (hash) => hash);
      if (groups.length >= 4000) return;
      const crowd = largest(groups);
      trial.comment(`${crowd.length} tiles share one hash code. Among them:`);
      for (const position of crowd.slice(0, 3)) trial.call(hashTile, ...position);
      trial.fail({
        message: `Different hash codes in the grid with step ${step}: ${groups.length} of 4096.`,
        cause: probe(() => explainCollision(crowd)),
      });
    },
    { breaks: "Tiles with one hash code share a bucket in a table of any size." },
  );
});

it("No bucket gets more than 20 tiles of a grid", () => {
  forEachCase(
    STEPS,
    (step, trial) => {
      const crowd = largest(groupGrid(trial, step, (hash) => hash & 1023));
      if (crowd.length <= 20) return;
      for (const [x, y] of crowd.slice(0, 3))
        trial.step(`hashTile(${x}, ${y}) & 1023`, () => hashTile(x, y) & 1023);
      trial.fail({
        message: `In the grid with step ${step}, one bucket gets ${crowd.length} tiles.`,
        cause: probe(() => explainCrowd(step)),
      });
    },
    { breaks: "A lookup in that bucket walks a long chain." },
  );
});
