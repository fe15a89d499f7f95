import {
  checkConsistent,
  checkEqualsMatches,
  checkRejectsOthers,
  checkSymmetric,
  checkTransitive,
  forAll,
  observeEquals,
} from "samekey/laws";
import { it } from "vitest";
import { ColouredPoint, Point } from "../../exercises/coloured-point/solution.ts";
import { type Fields, points, shades, examples, buildSubclass } from "./points.ts";

const same = (a: Fields, b: Fields): boolean => a.every((field, at) => field === b[at]);
const isMixed = (a: Fields, b: Fields): boolean => (a[2] === null) !== (b[2] === null);
const options = { examples, runs: examples.length + 30 };

it("equals is symmetric", () => {
  checkSymmetric(points, {
    ...options,
    cause: ([a, b]) =>
      isMixed(a, b)
        ? "A coloured point is an `instanceof Point`, but a plain one is no `instanceof ColouredPoint`."
        : undefined,
  });
});

it("equals is transitive", () => {
  checkTransitive(points, {
    ...options,
    cause: ([a, b]) =>
      isMixed(a, b)
        ? "Ignoring the colour when one point has none lets a plain point link two colours."
        : undefined,
  });
});

it("Points are equal exactly when kind, place and colour match", () => {
  checkEqualsMatches(points, same, {
    ...options,
    cause: ([a, b]) => {
      if (isMixed(a, b))
        return "A plain point and a coloured one must refuse each other, whatever the colour.";
      return same(a, b) && a[2] !== null
        ? "If ColouredPoint calls `super.equals`, that method must not refuse every coloured point."
        : undefined;
    },
  });
});

it("A subclass that adds nothing counts as its parent", () => {
  forAll(
    points.related,
    ([first, second], trial) => {
      const a = buildSubclass(trial, "a", first);
      for (const build of [points.build, buildSubclass]) {
        const b = build(trial, "b", second);
        const expected = same(first, second);
        const cause = expected
          ? "Comparing exact classes also shuts out subclasses that add nothing."
          : undefined;
        observeEquals(trial, a, b).toBe(expected, { cause });
        observeEquals(trial, b, a).toBe(expected, { cause });
      }
    },
    {
      examples,
      runs: examples.length + 10,
      breaks: "A subclass cannot stand in for its parent in a search.",
    },
  );
});

it("A point is equal to nothing but a point", () => {
  checkRejectsOthers(points, ([x, y, colour]) => (colour === null ? { x, y } : { x, y, colour }), {
    examples: [examples[0], examples[shades.length]],
    runs: 4,
  });
});

it("A ColouredPoint is still a Point, and equals changes nothing", () => {
  forAll(
    points.related,
    ([first, second], trial) => {
      const a = points.build(trial, "a", first);
      const b = points.build(trial, "b", second);
      trial.step("a instanceof Point", () => a instanceof Point).toBe(true);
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
    { ...options, breaks: "Code that draws or measures points stops working." },
  );
  checkConsistent(points, { runs: 30 });
});
