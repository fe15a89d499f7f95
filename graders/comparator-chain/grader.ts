import {
  type Comparator,
  expectOrder,
  forEachCase,
  inTreeSet,
  once,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import {
  chain,
  comparing,
  nullsFirst,
  reversed,
} from "../../exercises/comparator-chain/solution.ts";
import { defineAscending, defineAsListed, defineByColumn, defineSpy, SIZES } from "./parts.ts";
import { type Task, compareTasks } from "./reference.ts";

const PRESENT = [1, 0, -1, "", "a", false, true, NaN, 0n, "null", -0];
const MISSING = [null, undefined];

const pairsOf = <A, B>(first: A[], second: B[]): [A, B][] =>
  first.flatMap((a) => second.map((b): [A, B] => [a, b]));

/** Asks both ways round and then again, since a comparator is called many times. */
function expectBothWays<T>(trial: Trial, order: Comparator<T>, a: T, b: T, expected: number): void {
  trial.replayWith(() => inTreeSet(trial.code(order), trial.code(a), trial.code(b)));
  expectOrder(trial, order, [a, b], expected);
  expectOrder(trial, order, [b, a], -expected);
  expectOrder(trial, order, [a, b], expected);
}

it("comparing orders items by their keys", () => {
  const keys = [1, 0, -1, "", "a", -0, NaN, ...MISSING];
  forEachCase(
    pairsOf(SIZES, pairsOf(keys, keys)),
    ([size, [x, y]], trial) => {
      const same = Object.is(x, y);
      const asListed = defineAsListed(trial, same ? [x] : [x, y], size);
      const key = trial.define(
        "key",
        (item: { key: unknown }) => item.key,
        "(item: { key: unknown }) => item.key",
      );
      const order = trial.call(comparing<{ key: unknown }, unknown>, key, asListed).as("order");
      expectBothWays(trial, order, { key: x }, { key: y }, same ? 0 : -1);
    },
    {
      breaks: "Items are sorted by something other than the order chosen for their keys.",
      cause:
        "Take each item's key, and pass the two keys to `compare`, whatever they are. Keep the sign of its result.",
    },
  );
  forEachCase(
    [0, "", ...MISSING],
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
    {
      breaks: "Some items are placed without a look at their keys.",
      cause:
        "Pass every item to `key`, even a missing one. Only `nullsFirst` treats those specially.",
    },
  );
  once(
    (trial) => {
      const key = trial.define(
        "key",
        (item: { key: number }) => item.key,
        "(item: { key: number }) => item.key",
      );
      const order = trial
        .call(comparing<{ key: number }, number>, key, defineAscending(trial, 1))
        .as("order");
      const a = trial.define("a", { key: 1 });
      const b = trial.define("b", { key: 2 });
      expectOrder(trial, order, [a, b], -1);
      trial.assign(a, "key", 3);
      expectOrder(trial, order, [a, b], 1);
    },
    {
      breaks: "A list that is sorted again after an edit keeps its old order.",
      cause: "A remembered key goes stale when its item changes. Call `key` on every comparison.",
    },
  );
});

it("In a chain, the first comparator that does not tie decides", () => {
  const lengths = [0, 1, 2, 3, 4, 10];
  const cases = lengths.flatMap((length) =>
    Array.from({ length: length + 1 }, (_, decider) => ({ length, decider })),
  );
  forEachCase(
    pairsOf(cases, pairsOf(SIZES, [0, -0])),
    ([{ length, decider }, [size, tie]], trial) => {
      const ascending = defineAscending(trial, size, tie);
      const comparators = Array.from({ length }, (_, column) =>
        defineByColumn(trial, column, ascending),
      );
      const order = trial.call(chain<number[]>, ...comparators).as("order");
      // Every column after the deciding one points the other way.
      const a = comparators.map((_, column) => Number(column > decider));
      const b = comparators.map((_, column) => Number(column === decider));
      expectBothWays(trial, order, a, b, decider < length ? -1 : 0);
      expectOrder(trial, order, [a, [...a]], 0);
    },
    {
      breaks:
        "A tie-breaker is ignored or overrules an earlier step, so a sort is wrong or a TreeSet drops items.",
      cause:
        "On every call, start at the first comparator and return the first result that is not 0, whatever its size. If there is none, return 0.",
    },
  );
});

it("A chain calls nothing after the comparator that decides", () => {
  forEachCase(
    pairsOf([0, 1, 2], [1, -1]),
    ([ties, direction], trial) => {
      const ascending = defineAscending(trial, 1);
      const tied = Array.from({ length: ties }, () => trial.define("tied", () => 0, "() => 0"));
      const { spy, calls } = defineSpy(trial);
      const order = trial.call(chain<number>, ...tied, ascending, spy).as("order");
      trial.call(order, direction, 0);
      trial
        .read(calls, "length")
        .toBe(0, { message: "The chain called a comparator after the order was decided." });
    },
    {
      breaks:
        "A costly tie-breaker runs for every pair, and one that relies on the earlier steps having tied may throw.",
      cause: "`map` calls every comparator. Use a loop, and return from inside it.",
    },
  );
});

it("reversed gives the opposite order, with the same ties", () => {
  forEachCase(
    pairsOf(SIZES, pairsOf([1, 2, 0], [1, 2, 0])),
    ([size, [a, b]], trial) => {
      const ascending = defineAscending(trial, size);
      const key = trial.define(
        "byFirst",
        (x: number[], y: number[]) => ascending(x[0], y[0]),
        "(a: number[], b: number[]) => ascending(a[0], b[0])",
      );
      const order = trial.call(reversed<number[]>, key).as("order");
      expectBothWays(trial, order, [a, 0], [b, 1], b - a);
      const twice = trial.call(reversed<number[]>, order).as("twice");
      expectBothWays(trial, twice, [a, 0], [b, 1], a - b);
    },
    {
      breaks: "A descending sort is out of order, or a descending TreeSet cannot find its items.",
      cause:
        "Negative must become positive and positive negative, while 0 stays 0. Swapping the arguments does all three.",
    },
  );
});

it("nullsFirst puts null and undefined first, tied with each other", () => {
  forEachCase(
    pairsOf(MISSING, [...PRESENT, ...MISSING]),
    ([missing, other], trial) => {
      const { spy, calls } = defineSpy(trial);
      const order = trial.call(nullsFirst<unknown>, spy).as("order");
      expectBothWays<unknown>(trial, order, missing, other, other == null ? 0 : -1);
      trial.read(calls, "length").toBe(0, {
        message: "A missing value was passed to the comparator.",
        cause: "Call `compare` only when both values are present.",
      });
    },
    {
      breaks:
        "Missing values are scattered through a sort, or reach a comparator that throws on them.",
      cause: ([, other]) =>
        other == null
          ? "Two missing values tie, even if one is `null` and the other `undefined`. Test for that case first."
          : "Test each argument with `== null`, which is true for `null` and `undefined` and no other value.",
    },
  );
});

it("nullsFirst leaves every other value to its comparator", () => {
  const cases = [
    ...pairsOf([1], pairsOf(PRESENT, PRESENT)),
    ...pairsOf(SIZES, pairsOf([1, 2], [1, 2])),
  ];
  forEachCase<[number, [unknown, unknown]]>(
    cases,
    ([size, [a, b]], trial) => {
      const same = Object.is(a, b);
      const order = trial
        .call(nullsFirst<unknown>, defineAsListed(trial, same ? [a] : [a, b], size))
        .as("order");
      expectBothWays(trial, order, a, b, same ? 0 : -1);
    },
    {
      breaks: "Real values are put in the wrong order, or among the missing ones.",
      cause: ([, [a, b]]) =>
        a === b && !Object.is(a, b)
          ? "`===` takes 0 and -0 for one value, but `compare` may not. Leave the pair to it."
          : a && b
            ? undefined
            : '`!value` is also true for `0`, `""`, `false` and `NaN`. Use `value == null`.',
    },
  );
});

it("The parts work together", () => {
  const tasks = [
    null,
    ...pairsOf([null, 0, 1], [0, 1]).map(([due, priority]) => ({ due, priority })),
  ];
  forEachCase(
    pairsOf(tasks, tasks),
    ([a, b], trial) => {
      const ascending = defineAscending(trial, 1);
      const due = trial.define(
        "due",
        (item: Task) => item.due,
        "(task: { due: number | null }) => task.due",
      );
      const priority = trial.define(
        "priority",
        (item: Task) => item.priority,
        "(task: { priority: number }) => task.priority",
      );
      const days = trial.call(nullsFirst<number>, ascending).as("days");
      const byDue = trial.call(comparing<Task, number | null>, due, days).as("byDue");
      const rising = trial.call(comparing<Task, number>, priority, ascending).as("rising");
      const falling = trial.call(reversed<Task>, rising).as("falling");
      const both = trial.call(chain<Task>, byDue, falling).as("both");
      const order = trial.call(nullsFirst<Task>, both).as("order");
      const opposite = trial.call(reversed<Task | null>, order).as("opposite");
      const nested = trial.call(chain<Task | null>, opposite, order).as("nested");
      expectBothWays<Task | null>(trial, order, a, b, compareTasks(a, b));
      expectBothWays(trial, nested, a, b, compareTasks(b, a));
    },
    {
      breaks: "A comparator that is assembled from the parts gives the wrong order.",
      cause:
        "If the laws above hold, look for state that is shared between the comparators that you return.",
    },
  );
});
