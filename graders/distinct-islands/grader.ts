import { forAll, forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import { countShapes } from "../../exercises/distinct-islands/solution.ts";
import { explainCount } from "./causes.ts";
import { sameShape, shapesIn, sideBySide } from "./pictures.ts";
import { islandPairs } from "./island-pairs.ts";
import { grids, gridExamples, smallerGrids } from "./grids.ts";

it("Two islands share a shape exactly when one can be slid and turned onto the other", () => {
  forEachCase(
    islandPairs,
    ([a, b], trial) => {
      trial.call(countShapes, sideBySide(a, b)).toBe(sameShape(a, b) ? 1 : 2);
    },
    {
      breaks: "A set of shapes holds one shape twice, or drops a new one as a duplicate.",
      cause: ([a, b]) => explainCount(sideBySide(a, b)),
    },
  );
});

it("Every shape on the map is counted once", () => {
  forAll(
    grids,
    (grid, trial) => {
      trial.call(countShapes, grid).toBe(shapesIn(grid));
    },
    {
      runs: gridExamples.length + 30,
      examples: gridExamples,
      shrink: smallerGrids,
      breaks: "The map is said to have more or fewer shapes than it has.",
      cause: explainCount,
    },
  );
});

it("Each call reads the map afresh and leaves it alone", () => {
  once(
    (trial) => {
      const grid = trial.define("grid", ["##.#", "...#"]);
      trial.preserving([grid], () => trial.call(countShapes, grid).toBe(1));
      trial.run('grid[1] = "#..#"', () => (grid[1] = "#..#"));
      trial.call(countShapes, grid).toBe(2, (count) => ({
        cause:
          count === 1 && countShapes([...grid]) === 2
            ? "An edited map gets its old count, though a fresh copy of it gets the right one."
            : undefined,
      }));
      // The same characters in rows of another length are another map.
      trial.call(countShapes, ["#..", "#.#"]).toBe(2);
      trial.call(countShapes, ["#..#.#"]).toBe(1);
    },
    { breaks: "The caller cannot rely on its map and the count after a call." },
  );
});
