import { forAll, forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import { countShapes } from "../../exercises/distinct-islands/solution.ts";
import { flipped, islandsOf, sameShape, shapesIn, sideBySide } from "./pictures.ts";
import { islandPairs } from "./island-pairs.ts";
import { grids, gridExamples } from "./grids.ts";

it("Two islands share a shape exactly when one can be slid and turned onto the other", () => {
  forEachCase(
    islandPairs,
    ([a, b], trial) => {
      trial.call(countShapes, sideBySide(a, b)).toBe(sameShape(a, b) ? 1 : 2, (count) => {
        if (count === 2)
          return {
            cause:
              "One shape has two keys. Slide and sort the cells again after each of the four turns.",
          };
        if (count !== 1) return undefined;
        return {
          cause: sameShape(flipped(a), b)
            ? "These are mirror images. A quarter turn swaps row and column and negates exactly one of them."
            : "Two shapes share a key. You must be able to redraw the island from its key.",
        };
      });
    },
    { breaks: "A set of shapes holds one shape twice, or drops a new one as a duplicate." },
  );
});

it("Every shape on the map is counted once", () => {
  forAll(
    grids,
    (grid, trial) => {
      trial.call(countShapes, grid).toBe(shapesIn(grid));
    },
    {
      runs: 66,
      examples: gridExamples,
      breaks: "The count is wrong on maps where islands crowd, nest or reach the edge.",
      cause: (grid) =>
        islandsOf(grid).length === 0 ? "A map with no land has no shapes." : undefined,
    },
  );
});

it("Each call reads the map afresh and leaves it alone", () => {
  once(
    (trial) => {
      const grid = trial.define("grid", ["##.#", "...#"]);
      trial.preserving([grid], () => trial.call(countShapes, grid).toBe(1));
      trial.run('grid[1] = "#..#"', () => (grid[1] = "#..#"));
      trial.call(countShapes, grid).toBe(2);
    },
    { breaks: "The caller loses its map, or gets the answer for an older one." },
  );
});
