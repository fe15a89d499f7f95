import { checkArgumentsUnchanged, fc, forAll, int32s, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { mostOnALine } from "../../exercises/points-on-a-line/solution.ts";
import { type Point, lineLayouts, distantLayouts, repeatedPointLayouts } from "./layouts.ts";
import { referenceMost } from "./reference.ts";

function expectMost(points: Point[], trial: Trial): void {
  const most = referenceMost(points);
  trial.call(mostOnALine, points).toBe(most);
}

const pointsOf = (coordinate: fc.Arbitrary<number>): fc.Arbitrary<Point[]> =>
  fc.array(fc.tuple(coordinate, coordinate), { maxLength: 8 });
const small = pointsOf(fc.integer({ min: -2, max: 2 }));
const distinct = small.map((points) => [
  ...new Map(points.map((point) => [String(point), point])).values(),
]);

it("Points count together exactly when one line holds them", () => {
  forAll(distinct, expectMost, {
    runs: lineLayouts.length + 50,
    examples: [[], [[0, 0]], ...lineLayouts],
    breaks: "One line is counted as several, or several as one.",
    cause:
      "Each line through a point needs one key of its own: check vertical lines, opposite directions, signs and the separator.",
  });
});

it("Points at the same place each count", () => {
  forAll(pointsOf(fc.nat(1)), expectMost, {
    runs: 50,
    examples: repeatedPointLayouts,
    breaks: "Repeated readings are lost, or put on a line that they are not on.",
    cause: "A point at the same place has no direction. It is on every line through that place.",
  });
  once(
    (trial) => {
      const point = trial.define<Point>("point", [1, 1]);
      trial.call(mostOnALine, [point, point, [2, 5]]).toBe(3);
    },
    {
      breaks: "A point that is listed twice counts once.",
      cause: "Tell points apart by position in the list: one array may be there twice.",
    },
  );
});

it("Distant points are judged exactly", () => {
  forAll(pointsOf(int32s().map((value) => value | 0)), expectMost, {
    runs: distantLayouts.length + 30,
    examples: distantLayouts,
    breaks: "A point that misses a line is counted on it, or one that is on it is missed.",
    cause:
      "Slopes and large products round, and `| 0` wraps a 33-bit difference. Use a fraction in lowest terms, or `BigInt`.",
  });
});

it("Every one of many points is considered", () => {
  once(
    (trial) => {
      // No line meets a parabola three times, so only the last points can make a long one.
      const curve = Array.from({ length: 56 }, (_, x): Point => [x, x * x]);
      trial
        .call(
          mostOnALine,
          Array.from({ length: 60 }, (_, x): Point => [x, 2 * x]),
        )
        .toBe(60);
      const late = Array.from({ length: 4 }, (_, y): Point => [100, 1_000_000 + y]);
      trial.call(mostOnALine, [...curve, ...late]).toBe(4);
    },
    { breaks: "The best line is missed when its points come late in the list." },
  );
});

it("The points are not changed, and each call stands alone", () => {
  checkArgumentsUnchanged(mostOnALine, fc.tuple(small), {
    runs: 20,
    examples: [
      [
        [
          [2, 1],
          [1, 5],
          [3, 0],
        ],
      ],
    ],
  });
  once(
    (trial) => {
      const points = trial.define<Point[]>("points", [
        [0, 0],
        [1, 1],
        [2, 2],
      ]);
      trial.call(mostOnALine, points).toBe(3);
      trial.run("points[2][1] = 5;", () => (points[2][1] = 5));
      trial.call(mostOnALine, points).toBe(2);
    },
    { breaks: "A call returns an answer to an earlier question." },
  );
});
