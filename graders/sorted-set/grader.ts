import { forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import { CheckedSet, limited, type Method } from "./checked-set.ts";
import { checkCost, STRIDES } from "./cost.ts";
import { stepsOf, probing, defineCompare, checkScripts } from "./scripts.ts";

const LOOKUPS: Method[] = ["find", "floor", "ceiling"];

it("add keeps the first of any items that tie", () => {
  checkScripts(
    ["add"],
    probing("add"),
    {
      breaks: "The set holds duplicates, drops new items, or miscounts them.",
      cause:
        "Only a result of 0 from `compare` makes an item a duplicate. `size` grows exactly when `add` returns `true`.",
    },
    (set) => set.expectSize(),
  );
});

it("values() lists the items in order", () => {
  checkScripts(
    ["add"],
    probing("add"),
    {
      breaks: "A loop over the set meets the wrong items, or meets them out of order.",
      cause:
        "Insert each new item in its place, and leave a stored one alone. Read only the sign of a comparison: it need not be -1 or 1.",
    },
    (set) => set.expectValues(),
  );
});

it("find returns the stored item", () => {
  checkScripts(["add", "find"], probing("find"), {
    breaks: "The caller cannot get at the item that the set holds.",
    cause:
      "Return the stored item if it ties, and otherwise `undefined`, even when there is a neighbour.",
  });
});

it("floor returns the last item at or before the one given", () => {
  checkScripts(["add", "floor"], probing("floor"), {
    breaks: "A lookup lands in the wrong range.",
    cause:
      "An item that ties is the floor. Otherwise it is just before the insertion point, and at the front there is none: `at(-1)` would give the last item.",
  });
});

it("ceiling returns the first item at or after the one given", () => {
  checkScripts(["add", "ceiling"], probing("ceiling"), {
    breaks: "A lookup lands in the wrong range.",
    cause:
      "An item that ties is the ceiling. Otherwise it is at the insertion point, and past the end there is none.",
  });
});

it("remove deletes the item that ties", () => {
  const aimed = [
    ...probing("remove"),
    ...stepsOf("add", 4, 2, 6, 1, 3, 5, 7),
    ...[4, 7, 1, 2].flatMap((rank) =>
      (["find", "remove", ...LOOKUPS] as const).flatMap((method) => stepsOf(method, rank)),
    ),
  ];
  checkScripts(
    ["add", "remove", "add", ...LOOKUPS],
    aimed,
    {
      breaks: "A removed item stays in the set, or another one vanishes.",
      cause:
        "Delete one item, and only if it ties. The insertion point of a missing item holds its neighbour.",
    },
    (set) => {
      set.expectSize();
      set.expectValues();
    },
  );
  once(
    (trial) => {
      const set = new CheckedSet(trial, defineCompare(trial, 1));
      const [first, second] = [
        { rank: 1, id: 0 },
        { rank: 2, id: 1 },
      ];
      const look = (): void => {
        set.expectValues();
        for (const method of LOOKUPS) set.perform(method, first);
      };
      set.perform("add", first);
      look();
      set.perform("remove", first);
      set.perform("add", second);
      look();
    },
    {
      breaks: "The set still shows an item that was removed.",
      cause:
        "If you cache a result, discard it on every change. The size can stay the same while the items differ.",
    },
  );
});

it("Any value but undefined is an item", () => {
  forEachCase(
    [0, "", false, null, NaN, [1, 2]],
    (value, trial) => {
      const item = trial.define<unknown>("item", value);
      const rank = trial.define(
        "rank",
        (other: unknown) => (Object.is(other, item) ? 0 : Number(other)),
        "(other: unknown) => (Object.is(other, item) ? 0 : Number(other))",
      );
      const compare = trial.define(
        "compare",
        limited(trial, (a: unknown, b: unknown) => rank(a) - rank(b)),
        "(a: unknown, b: unknown) => rank(a) - rank(b)",
      );
      const set = new CheckedSet(trial, compare);
      for (const added of [item, item, -2, 2]) set.perform("add", added);
      for (const method of LOOKUPS) for (const sought of [item, -1, 1]) set.perform(method, sought);
      set.expectValues();
      set.perform("remove", item);
      set.expectValues();
    },
    {
      breaks: "The set loses an item such as 0 or the empty string.",
      cause:
        "`!item`, `||` and `??` take some real items for missing ones. Test an index, or compare with `undefined`.",
    },
  );
  once(
    (trial) => {
      const compare = trial.define(
        "compare",
        limited(trial, (a: number, b: number) => Math.sign(1 / a) - Math.sign(1 / b)),
        "(a: number, b: number) => Math.sign(1 / a) - Math.sign(1 / b)",
      );
      const set = new CheckedSet(trial, compare);
      for (const zero of [0, -0]) set.perform("add", zero);
      set.perform("remove", 0);
      for (const method of LOOKUPS) for (const zero of [0, -0]) set.perform(method, zero);
    },
    {
      breaks: "The set merges two items that its comparator tells apart.",
      cause:
        "`===`, `includes`, `indexOf` and `Set` take 0 and -0 for one value. Ask only `compare`.",
    },
  );
});

it("Each set has its own items and order", () => {
  once(
    (trial) => {
      const rising = trial.define(
        "rising",
        limited(trial, (a: number, b: number) => a - b),
        "(a: number, b: number) => a - b",
      );
      const falling = trial.define(
        "falling",
        limited(trial, (a: number, b: number) => b - a),
        "(a: number, b: number) => b - a",
      );
      const first = new CheckedSet(trial, rising, "first");
      first.perform("add", 1);
      const sets = [first, new CheckedSet(trial, falling, "second")];
      for (const set of sets) for (const item of [2, 3]) set.perform("add", item);
      for (const set of sets) {
        set.expectValues();
        set.expectSize();
      }
    },
    {
      breaks: "Using one set changes another.",
      cause:
        "If the laws above hold, the items or the comparator are static, or declared outside the class.",
    },
  );
});

it("A method makes at most 50 comparisons on average", () => {
  forEachCase(STRIDES, (stride, trial) => checkCost(trial, stride), {
    breaks: "The set slows down as it fills, as an unsorted list would.",
    cause:
      "Halve the range with each comparison. A scan, sorting after each `add`, or a tree that is never balanced compares far more.",
  });
});
