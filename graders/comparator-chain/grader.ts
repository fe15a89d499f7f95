import { type Comparator, expectOrder, forAll, forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import {
  chain,
  comparing,
  nullsFirst,
  reversed,
} from "../../exercises/comparator-chain/solution.ts";
import { assemblies, checkAssembly, nestings, smallerAssemblies } from "./assemblies.ts";
import * as causes from "./causes.ts";
import {
  defineAscending,
  defineAsListed,
  defineByColumn,
  defineKey,
  defineNumbersLast,
  defineSpy,
  expectBothWays,
  expectToFollowChange,
  MISSING,
  pairsOf,
  PRESENT,
  SIZES,
  UNUSUAL,
  valuePairs,
} from "./parts.ts";

const sizedPairs = (values: unknown[]): [number, [unknown, unknown]][] => [
  ...pairsOf([1], valuePairs(values)),
  ...pairsOf(SIZES, pairsOf([1, 2], [1, 2])),
];

it("comparing orders items by their keys", () => {
  const breaks = "Items are sorted by something other than the order chosen for their keys.";
  forEachCase(
    sizedPairs([...PRESENT, ...MISSING]),
    ([size, [x, y]], trial) => {
      const same = Object.is(x, y);
      const asListed = defineAsListed(trial, same ? [x] : [x, y], size);
      const order = trial
        .call(comparing<{ key: unknown }, unknown>, defineKey(trial), asListed)
        .as("order");
      expectBothWays(trial, order, { key: x }, { key: y }, same ? 0 : -1);
    },
    { breaks, cause: causes.explainComparing },
  );
  forEachCase<unknown>(
    [0, "", false, NaN, ...MISSING, ...UNUSUAL],
    (item, trial) => {
      const key = trial.define(
        "key",
        (value: unknown) => (value === "a" ? 1 : 2),
        '(value: unknown) => (value === "a" ? 1 : 2)',
      );
      const order = trial
        .call(comparing<unknown, number>, key, defineAscending(trial, 1))
        .as("order");
      expectBothWays<unknown>(trial, order, "a", item, -1);
    },
    { breaks, cause: causes.explainSkippedItem },
  );
  forEachCase(
    UNUSUAL,
    (key, trial) => {
      const order = trial
        .call(comparing<{ key: unknown }, unknown>, defineKey(trial), defineNumbersLast(trial))
        .as("order");
      expectBothWays(trial, order, { key }, { key: 1 }, -1);
    },
    { breaks },
  );
  once(
    (trial) => {
      const order = trial
        .call(
          comparing<{ key: number }, number>,
          defineKey<number>(trial),
          defineAscending(trial, 1),
        )
        .as("order");
      expectToFollowChange(trial, order, -1);
    },
    { breaks },
  );
});

it("In a chain, the first comparator that does not tie decides", () => {
  const lengths = Array.from({ length: 11 }, (_, length) => length);
  forEachCase(
    [...pairsOf([1], pairsOf(lengths, [0, -0])), ...pairsOf(SIZES, pairsOf([1, 2, 3, 10], [0]))],
    ([size, [length, tie]], trial) => {
      const ascending = defineAscending(trial, size, tie);
      const comparators = Array.from({ length }, (_, column) =>
        defineByColumn(trial, column, ascending),
      );
      const order = trial.call(chain<number[]>, ...comparators).as("order");
      // One chain serves every decider, the last first, so it must not favour the one that last decided.
      for (let decider = length; decider >= 0; decider--) {
        // Every column after the deciding one points the other way.
        const a = comparators.map((_, column) => Number(column > decider));
        const b = comparators.map((_, column) => Number(column === decider));
        expectOrder(trial, order, [a, b], decider < length ? -1 : 0);
        if (decider < length) expectOrder(trial, order, [b, a], 1);
      }
    },
    {
      breaks:
        "The chain does not give the order of its comparators, so a sort or a TreeSet goes wrong.",
      cause: causes.explainChain,
    },
  );
});

it("A chain calls nothing after the comparator that decides", () => {
  forEachCase(
    pairsOf(pairsOf([0, 1, 2, 3, 4, 5, 6, 7, 8], [1, 0.25]), [1, -1]),
    ([[ties, size], direction], trial) => {
      const ascending = defineAscending(trial, size);
      const tied = Array.from({ length: ties }, () => trial.define("tied", () => 0, "() => 0"));
      const { spy, calls } = defineSpy(trial);
      const order = trial.call(chain<number>, ...tied, ascending, spy).as("order");
      trial.call(order, direction, 0);
      trial
        .read(calls, "length")
        .toBe(0, { message: "The chain called a comparator after one that did not tie." });
    },
    {
      breaks:
        "A costly tie-breaker runs needlessly, and one that relies on the earlier steps having tied may throw.",
      cause: causes.explainEagerChain,
    },
  );
});

it("reversed gives the opposite order, with the same ties", () => {
  forEachCase(
    pairsOf(SIZES, pairsOf([1, 2, 0], [1, 2, 0])),
    ([size, [a, b]], trial) => {
      const byFirst = defineByColumn(trial, 0, defineAscending(trial, size));
      const order = trial.call(reversed<number[]>, byFirst).as("order");
      expectBothWays(trial, order, [a, 0], [b, 1], b - a);
      const twice = trial.call(reversed<number[]>, order).as("twice");
      expectBothWays(trial, twice, [a, 0], [b, 1], a - b);
    },
    {
      breaks: "A descending sort is out of order, or a descending TreeSet cannot find its items.",
      cause: causes.explainReversed,
    },
  );
});

it("nullsFirst puts null and undefined first, tied with each other", () => {
  forEachCase(
    pairsOf<unknown, unknown>(MISSING, [...PRESENT, ...MISSING, ...UNUSUAL]),
    ([missing, other], trial) => {
      const { spy, calls } = defineSpy(trial);
      const order = trial.call(nullsFirst<unknown>, spy).as("order");
      expectBothWays<unknown>(trial, order, missing, other, other == null ? 0 : -1);
      trial.read(calls, "length").toBe(0, {
        message: "The comparator was called although a value was missing.",
        breaks: "A comparator that expects real values throws.",
      });
    },
    {
      breaks: "Missing values are not sorted into one group at the front.",
      cause: causes.explainMissing,
    },
  );
});

it("nullsFirst leaves every other value to its comparator", () => {
  forEachCase(
    sizedPairs(PRESENT),
    ([size, [a, b]], trial) => {
      const same = Object.is(a, b);
      const order = trial
        .call(nullsFirst<unknown>, defineAsListed(trial, same ? [a] : [a, b], size))
        .as("order");
      expectBothWays(trial, order, a, b, same ? 0 : -1);
    },
    {
      breaks: "Real values are not in the order that was chosen for them.",
      cause: causes.explainPresent,
    },
  );
});

it("The parts work together", () => {
  const breaks = "A comparator that is assembled from the parts gives the wrong order.";
  forAll(assemblies, checkAssembly, {
    examples: nestings,
    runs: nestings.length + 40,
    shrink: smallerAssemblies,
    breaks,
  });

  type Wrapper = <T>(compare: Comparator<T>) => Comparator<T>;
  const wrappers: Wrapper[] = [chain, nullsFirst, reversed];
  forEachCase(
    wrappers,
    (wrap, trial) => {
      const byKey = trial.define(
        "byKey",
        (a: { key: number }, b: { key: number }) => a.key - b.key,
        "(a: { key: number }, b: { key: number }) => a.key - b.key",
      );
      expectToFollowChange(
        trial,
        trial.call(wrap<{ key: number }>, byKey).as("order"),
        wrap === reversed ? 1 : -1,
      );
    },
    { breaks },
  );
  forEachCase(
    [
      ...pairsOf(wrappers, UNUSUAL),
      ...pairsOf<Wrapper, unknown>([chain, reversed], [...MISSING, "", false]),
    ],
    ([wrap, item], trial) => {
      const order = trial.call(wrap<unknown>, defineNumbersLast(trial)).as("order");
      expectBothWays(trial, order, item, 1, wrap === reversed ? 1 : -1);
    },
    { breaks },
  );
});
