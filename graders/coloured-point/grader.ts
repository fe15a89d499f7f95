import {
  checkConsistent,
  checkEqualsMatches,
  checkRejectsOthers,
  checkSymmetric,
  checkTransitive,
  forAll,
  forEachCase,
  observeEquals,
} from "samekey/laws";
import { it } from "vitest";
import { type ColouredPoint, Point } from "../../exercises/coloured-point/solution.ts";
import { checkInTurn } from "../support/equals-in-turn.ts";
import { explainDescent, explainEquality } from "./causes.ts";
import { descents, examples, nearMisses, points, same, subclassBuilder } from "./points.ts";

const options = { examples, runs: examples.length + 20 };

it("equals is symmetric", () => {
  checkSymmetric(points, { ...options, cause: explainEquality });
});

it("equals is transitive", () => {
  checkTransitive(points, { ...options, cause: explainEquality });
});

it("Points are equal exactly when kind, place and colour match", () => {
  checkEqualsMatches(points, same, {
    examples: nearMisses,
    runs: nearMisses.length + 50,
    cause: explainEquality,
  });
  checkInTurn(points, same, [
    [1, 2, "red"],
    [1, 2, null],
  ]);
});

it("A subclass that adds nothing counts as its parent", () => {
  forEachCase(
    descents,
    ([first, second, depthOfA, depthOfB, isApart], trial) => {
      const build = subclassBuilder(trial);
      const a = build("a", first, depthOfA);
      const b = (isApart ? subclassBuilder(trial) : build)("b", second, depthOfB);
      observeEquals(trial, a, b).toBe(same(first, second));
      observeEquals(trial, b, a).toBe(same(first, second));
    },
    {
      breaks: "A search among points of these classes gives the wrong answer.",
      cause: explainDescent,
    },
  );
});

it("A point is equal to nothing but a point", () => {
  checkRejectsOthers(points, ([x, y, colour]) => (colour === null ? { x, y } : { x, y, colour }), {
    examples: [examples[0], examples[5]],
    runs: 4,
  });
});

it("A ColouredPoint is still a Point, and equals changes nothing", () => {
  forAll(
    points.related,
    ([first, second], trial) => {
      const a = points.build(trial, "a", first);
      const b = points.build(trial, "b", second);
      trial
        .step("a instanceof Point", () => a instanceof Point)
        .toBe(true, () => ({
          cause:
            first[2] !== null
              ? "A ColouredPoint is no longer a Point. It must still extend that class."
              : undefined,
        }));
      trial.invoke(a, "equals", b);
      for (const [point, [x, y, colour]] of [
        [a, first],
        [b, second],
      ] as const) {
        trial.read(point, "x").toBe(x);
        trial.read(point, "y").toBe(y);
        if (colour !== null) trial.read(point as ColouredPoint, "colour").toBe(colour);
      }
    },
    {
      examples: nearMisses.slice(0, 40),
      runs: 55,
      breaks: "Code that draws or measures points stops working.",
    },
  );
  checkConsistent(points, { runs: 30 });
});
