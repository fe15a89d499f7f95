import { forEachCase, once, ownStrings } from "samekey/laws";
import { it } from "vitest";
import { explainSharing, explainValue, explainZeros } from "./causes.ts";
import { CheckedSet, limited, type Method } from "./checked-set.ts";
import { checkCost, STRIDES } from "./cost.ts";
import { aroundChanges, checkScripts, defineCompare, probing, stepsOf } from "./scripts.ts";

const LOOKUPS: Method[] = ["find", "floor", "ceiling"];

it("add keeps the first of any items that tie", () => {
  checkScripts(["add", "add", "size"], {
    aimed: probing("add"),
    breaks: "The caller is misled about what the set holds.",
  });
});

it("values() lists the items in order", () => {
  checkScripts(["add", "add", "values"], {
    aimed: probing("add"),
    breaks: "The set does not show its items as they were added and ordered.",
  });
});

it("find returns the stored item", () => {
  checkScripts(["add", "find"], {
    aimed: probing("find"),
    breaks: "The caller is misled about which item the set holds.",
  });
});

it("floor returns the last item at or before the one given", () => {
  checkScripts(["add", "floor"], {
    aimed: probing("floor"),
    breaks: "A lookup lands on the wrong item.",
  });
});

it("ceiling returns the first item at or after the one given", () => {
  checkScripts(["add", "ceiling"], {
    aimed: probing("ceiling"),
    breaks: "A lookup lands on the wrong item.",
  });
});

it("remove deletes the item that ties", () => {
  const breaks = "The set's answers do not match what was added and removed.";
  checkScripts(["add", "remove", "add", "remove", ...LOOKUPS, "size", "values"], {
    aimed: [
      ...probing("remove"),
      ...stepsOf("add", 4, 2, 6, 1, 3, 5, 7),
      ...[4, 7, 1, 2].flatMap((rank) =>
        (["find", "remove", ...LOOKUPS] as const).flatMap((method) => stepsOf(method, rank)),
      ),
    ],
    others: ([...LOOKUPS, "add", "remove", "values"] as const).flatMap(aroundChanges),
    breaks,
  });
  // An object that was never stored is the caller's to change.
  forEachCase<Method>(
    [...LOOKUPS, "remove"],
    (method, trial) => {
      const set = new CheckedSet(trial, defineCompare(trial, 1));
      for (const rank of [1, 3]) set.perform("add", { rank, id: 0 });
      const sought = trial.define("sought", { rank: 0, id: 1 });
      for (const rank of [3, 4, 1]) {
        set.perform(method, sought);
        trial.assign(sought, "rank", rank);
      }
      set.perform(method, sought);
    },
    { breaks },
  );
});

it("Any value but undefined is an item", () => {
  forEachCase<unknown>(
    [
      0,
      "",
      false,
      null,
      NaN,
      0n,
      [1, 2],
      [],
      Object.create(null),
      () => 1,
      "__proto__",
      ...ownStrings(),
    ],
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
      breaks: "The set mishandles an item that it should hold like any other.",
      cause: explainValue,
    },
  );
  once(
    (trial) => {
      const compare = trial.define(
        "compare",
        limited(trial, (a: string, b: string) => a.length - b.length),
        "(a: string, b: string) => a.length - b.length",
      );
      const set = new CheckedSet(trial, compare);
      for (const method of ["add", ...LOOKUPS, "remove", "add"] as const) {
        for (const item of ["a", "b"]) set.perform(method, item);
      }
    },
    { breaks: "The set does not take strings that tie for the same item." },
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
      breaks: "The set does not follow its comparator on 0 and -0.",
      cause: explainZeros,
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
      breaks: "A set does not hold its own items in its own order.",
      cause: explainSharing,
    },
  );
});

it("A method makes at most 50 comparisons on average", () => {
  forEachCase(STRIDES, (stride, trial) => checkCost(trial, stride), {
    breaks: "The set slows down as it fills, as an unsorted list would.",
  });
});
