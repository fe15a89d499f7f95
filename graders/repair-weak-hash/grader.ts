import {
  explainHashRange,
  fc,
  forAll,
  forEachCase,
  INT32_MAX,
  INT32_MIN,
  int32s,
  isInt32,
} from "samekey/laws";
import { it } from "vitest";
import { hashTile } from "../../exercises/repair-weak-hash/solution.ts";
import { type Position, STEPS, groupGrid, largest } from "./grids.ts";

const positions = fc.tuple(int32s(), int32s());
const limits = [0, 1, -1, INT32_MAX, INT32_MIN];
const examples = limits.flatMap((x) => limits.map((y): Position => [x, y]));

it("The hash code is an int32", () => {
  forAll(
    positions,
    (position, trial) => {
      trial.call(hashTile, ...position).toSatisfy(isInt32, "an int32", explainHashRange);
    },
    { examples, breaks: "A table keeps only 32 bits, and would lose or misread the rest." },
  );
});

it("A position always has the same hash code", () => {
  forAll(
    fc.tuple(positions, positions),
    ([position, other], trial) => {
      const first = trial.call(hashTile, ...position).value;
      trial.call(hashTile, ...position).toBe(first);
      trial.call(hashTile, ...other);
      trial.call(hashTile, ...position).toBe(first);
    },
    {
      runs: 60,
      breaks: "The editor stores a tile in one bucket, and looks for it in another.",
      cause: "The hash uses chance, or a variable that outlives the call.",
    },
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
      });
    },
    {
      breaks: "Tiles with one hash code share a bucket in a table of any size.",
      cause:
        "Information is lost where x and y are combined, and mixing afterwards cannot restore it. Mix one of them first.",
    },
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
        cause:
          step > 10
            ? "These coordinates differ only in their high bits, and sums and products never carry those downwards. Fold them in with `h ^ (h >>> 16)`, between multiplications."
            : undefined,
      });
    },
    { breaks: "A lookup in that bucket walks a long chain." },
  );
});
