import {
  checkCollisionsDiffer,
  checkEqualsMatches,
  checkRejectsOthers,
  forAll,
  type Hashable,
  instancesOf,
  relatedInt32s,
  type Samples,
  scramble,
} from "samekey/laws";
import { it } from "vitest";
import { Point } from "../../exercises/point-equals/solution.ts";
import { type Place, pair, nearMisses } from "../support/near-misses.ts";
import { explainChange, explainWrongEquality, samePlace } from "./causes.ts";
import { checkInTurn } from "../support/equals-in-turn.ts";

const points = instancesOf(Point, relatedInt32s<Place>(2));

it("Points are equal exactly when both coordinates match", () => {
  const examples = nearMisses();
  checkEqualsMatches(points, samePlace, {
    examples,
    runs: examples.length + 150,
    cause: explainWrongEquality,
  });
  checkInTurn(points, samePlace, [
    [1, 2],
    [3, 4],
  ]);
  // No hashCode is asked for, but an answer that has one may have built equals on it.
  if ("hashCode" in new Point(0, 0)) {
    const hashable = points as unknown as Samples<Place, Hashable>;
    checkCollisionsDiffer(hashable, (index): Place => [scramble(index), scramble(~index)]);
  }
});

it("A point is equal to nothing but a Point", () => {
  checkRejectsOthers(points, ([x, y]) => ({ x, y }), {
    examples: [pair([0, 0], [0, 0]), pair([1, 2], [1, 2])],
  });
});

it("equals changes nothing", () => {
  forAll(
    points.related,
    ([first, second], trial) => {
      const a = points.build(trial, "a", first);
      const b = points.build(trial, "b", second);
      const questions = [
        () => trial.invoke(trial.inline(Point, ...first), "equals", a),
        () => trial.invoke(trial.inline(Point, ...second), "equals", b),
        () => trial.invoke(a, "equals", b),
      ];
      const answers = questions.map((ask) => ask().value);
      const message = "The same call gave two different answers.";
      questions.forEach((ask, index) => ask().toBe(answers[index], { message }));
    },
    {
      examples: [pair([0, 0], [1, 1]), pair([1, 2], [1, 3])],
      runs: 60,
      breaks: "One search of a list changes the result of the next.",
      cause: explainChange,
    },
  );
});
