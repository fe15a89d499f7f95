import {
  checkArgumentsUnchanged,
  fc,
  fewerItems,
  forAll,
  forEachCase,
  int32s,
  once,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { mostOnALine } from "../../exercises/points-on-a-line/solution.ts";
import { explainCount } from "./causes.ts";
import {
  type Point,
  aimedLayouts,
  crowds,
  nearlyInLine,
  lineLayouts,
  distantLayouts,
  repeatedPointLayouts,
} from "./layouts.ts";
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

const explained = { shrink: fewerItems, cause: explainCount };

it("Points count together exactly when one line holds them", () => {
  forAll(distinct, expectMost, {
    runs: lineLayouts.length + 50,
    examples: [[], [[0, 0]], ...lineLayouts],
    breaks: "The count is not that of the fullest line.",
    ...explained,
  });
});

it("Points at the same place each count", () => {
  forAll(pointsOf(fc.nat(1)), expectMost, {
    runs: repeatedPointLayouts.length + 30,
    examples: repeatedPointLayouts,
    breaks: "The count is wrong for readings like these.",
    ...explained,
  });
  once(
    (trial) => {
      const point = trial.define<Point>("point", [1, 1]);
      trial.call(mostOnALine, [point, point, [2, 5]]).toBe(3);
    },
    {
      breaks: "The count is wrong when one point is listed twice.",
      cause: () =>
        mostOnALine([
          [1, 1],
          [1, 1],
          [2, 5],
        ]) === 3
          ? "Two equal arrays both count, but one array that is listed twice does not. Tell points apart by their place in the list."
          : undefined,
    },
  );
});

it("Distant points are judged exactly", () => {
  const examples = [...distantLayouts, ...aimedLayouts];
  const options = { ...explained, breaks: "The count is not that of the fullest line." };
  forEachCase(examples, expectMost, options);
  forAll(nearlyInLine, expectMost, { ...options, runs: 25 });
  forAll(pointsOf(int32s().map((value) => value | 0)), expectMost, { ...options, runs: 15 });
});

it("Every one of many points is considered", () => {
  forEachCase(
    crowds,
    ({ code, pointAt, most }, trial) => {
      const points = Array.from({ length: 60 }, (_, i) => pointAt(i));
      trial.define("points", points, `Array.from({ length: 60 }, (_, i) => ${code})`);
      trial.call(mostOnALine, points).toBe(most);
    },
    { breaks: "The count is wrong for a long list of points." },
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
    { breaks: "The count is not that of the points as they are now." },
  );
  once(
    (trial) => {
      // The two lists have the same digits and the same sums.
      trial
        .call(mostOnALine, [
          [0, 0],
          [1, 1],
          [11, 11],
        ])
        .toBe(3);
      trial
        .call(mostOnALine, [
          [0, 0],
          [11, 1],
          [1, 11],
        ])
        .toBe(2);
    },
    { breaks: "The count is not that of the points that were given." },
  );
});
