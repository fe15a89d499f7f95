import {
  checkArgumentsUnchanged,
  copyData,
  fewerItems,
  forAll,
  forEachCase,
  shrinkParts,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { deepEqual } from "../../exercises/deep-equal/solution.ts";
import { explainContainers, explainLateMiss, explainPrimitives, explainSharing } from "./causes.ts";
import {
  buildGraph,
  crowds,
  fewerLinks,
  graphExamples,
  graphs,
  longRings,
  pagesOf,
  ringOf,
} from "./graphs.ts";
import { areDeeplyEqual } from "./reference.ts";
import {
  CHANGES,
  type Pair,
  PRIMITIVES,
  primitiveTwins,
  smallerTrees,
  treeExamples,
  treePairs,
} from "./trees.ts";

it("Primitives are compared as a Set compares them", () => {
  const pairs = PRIMITIVES.flatMap((a, at) => PRIMITIVES.slice(at).map((b): Pair => [a, b]));
  forEachCase([...pairs, ...primitiveTwins], (pair, trial) => expectBothWays(trial, pair), {
    cause: explainPrimitives,
  });
});

it("Containers are equal exactly when kind and contents match", () => {
  forAll(treePairs, (pair, trial) => expectBothWays(trial, pair), {
    examples: treeExamples,
    runs: treeExamples.length + 40,
    shrink: smallerTrees,
    cause: explainContainers,
  });
});

it("Sharing and cycles count only by what they lead to", () => {
  forAll(
    graphs,
    (graph, trial) => expectBothWays(trial, buildGraph(trial, graph), explainSharing),
    {
      examples: graphExamples,
      runs: graphExamples.length + 30,
      shrink: fewerLinks,
    },
  );
  forEachCase(longRings, ([left, right], trial) => {
    const pair: Pair = [trial.call(ringOf, left).as("a"), trial.call(ringOf, right).as("b")];
    expectBothWays(trial, pair, (expected) => (expected ? undefined : explainLateMiss()));
  });
  forEachCase(
    crowds,
    ({ meetings, odd, isReversed }, trial) => {
      const [a, b] = [0, 1].map((side) =>
        trial
          .call(
            pagesOf,
            meetings.map((meeting) => meeting[side]),
            odd,
            isReversed,
          )
          .as("ab"[side]),
      );
      const expected = meetings.every(([left, right]) => (left === odd) === (right === odd));
      trial.call(deepEqual, a, b).toBe(expected, { breaks: breaksFor(expected) });
    },
    {
      shrink: shrinkParts({ meetings: fewerItems }),
      cause: (crowd, passes) =>
        crowd.meetings.every((meeting) => passes({ ...crowd, meetings: [meeting] }))
          ? "Each of these pairs of arrays is judged rightly by itself, but not after the others have been compared."
          : undefined,
    },
  );
});

it("A call changes nothing and remembers nothing", () => {
  const examples = treeExamples.slice(0, 50);
  checkArgumentsUnchanged(deepEqual, treePairs, {
    examples,
    runs: examples.length + 15,
    shrink: smallerTrees,
  });
  forEachCase(
    CHANGES,
    ({ inner, code, change }, trial) => {
      const a = trial.define("a", [inner]);
      const b = trial.define("b", copyData(a));
      const expectNow = (expected: boolean): unknown =>
        trial.call(deepEqual, a, b).toBe(expected, () => ({
          cause:
            deepEqual(copyData(a), copyData(b)) === expected
              ? "Fresh copies of these values are judged rightly. Something from an earlier call is remembered."
              : undefined,
        }));
      expectNow(true);
      trial.run(`b[0]${code}`, () => change(b[0] as never));
      // Twice, since an early `false` may skip the tidying up.
      expectNow(false);
      expectNow(false);
      trial.run(`a[0]${code}`, () => change(a[0] as never));
      expectNow(true);
      trial.step("Reflect.ownKeys(a)", () => Reflect.ownKeys(a)).toEqual(["0", "length"]);
    },
    { breaks: "The result for data that changes between calls cannot be trusted." },
  );
});

function breaksFor(expected: boolean): string {
  return expected ? "An unchanged value is taken for a new one." : "A change goes unnoticed.";
}

function expectBothWays(
  trial: Trial,
  [a, b]: Pair,
  explain?: (expected: boolean) => string | undefined,
): void {
  const expected = areDeeplyEqual(a, b);
  for (const [left, right] of [
    [a, b],
    [b, a],
  ]) {
    trial
      .call(deepEqual, left, right)
      .toBe(expected, (actual) =>
        actual === !expected
          ? { breaks: breaksFor(expected), cause: explain?.(expected) }
          : { breaks: "A caller that compares the result with `true` or `false` is misled." },
      );
  }
}
