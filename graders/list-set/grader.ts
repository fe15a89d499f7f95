import { forAll, forEachCase, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { ListSet } from "../../exercises/list-set/solution.ts";
import { equalsCalls, Item } from "./item.ts";
import { stepsOn, scripts } from "./scripts.ts";
import { playBesideModel } from "./model.ts";

function filledSet(trial: Trial, count: number): ListSet<Item> {
  const set = trial.create("set", ListSet<Item>);
  trial.uses(Item);
  trial.run(`for (let id = 0; id < ${count}; id++) set.add(new Item(id));`, () => {
    for (let id = 0; id < count; id++) set.add(new Item(id));
  });
  return set;
}

it("Each set has its own members", () => {
  once(
    (trial) => {
      const first = trial.create("first", ListSet<Item>);
      trial.invoke(first, "add", trial.inline(Item, 0));
      const size = trial.read(first, "size").value;
      trial.read(trial.create("second", ListSet<Item>), "size").toBe(0);
      trial.read(first, "size").toBe(size);
    },
    { breaks: "Using one set changes another.", cause: "Keep the members in a field of each set." },
  );
});

it("add and contains go by equals", () => {
  forAll(scripts("add", "contains"), (steps, trial) => void playBesideModel(trial, steps), {
    runs: 40,
    examples: [
      [
        ...stepsOn("contains", 0),
        ...stepsOn("add", 0, 0, 1, 2, 1, 2),
        ...stepsOn("contains", 0, 1, 2, 3),
      ],
    ],
    breaks: "The set holds duplicates, or cannot find its members.",
    cause:
      "Ask `equals` about each member, the first included. `includes`, `indexOf` and `===` go by identity.",
  });
});

it("remove deletes the equal member and no other", () => {
  forAll(
    scripts("add", "remove", "contains"),
    (steps, trial) => void playBesideModel(trial, steps),
    {
      runs: 60,
      examples: [0, 1, 2, 3].map((id) => [
        ...stepsOn("add", 0, 1, 2),
        ...stepsOn("remove", id, id),
        ...stepsOn("contains", 0, 1, 2),
        ...stepsOn("add", id),
      ]),
      breaks: "Removing one item loses another, or leaves it behind.",
      cause: (steps) =>
        steps.some(([operation]) => operation === "remove")
          ? "Delete exactly one member, and none if the search fails: `splice(-1, 1)` deletes the last."
          : undefined,
    },
  );
});

it("values() is a copy, and holds the first of equal items", () => {
  forAll(
    scripts("add", "remove"),
    (steps, trial) => {
      const { set, members } = playBesideModel(trial, steps, true);
      const values = trial.invoke(set, "values");
      values.toHaveMembers(members, {
        message:
          "values() must be an array of the very objects for which add returned true, less those removed.",
        cause: "When an equal member is there already, add must leave it in place.",
      });
      const copy = values.as("values");
      const extra = trial.inline(Item, 9);
      trial.attempt(() => trial.step(`values.push(${trial.code(extra)})`, () => copy.push(extra)));
      const explanation = { cause: "values() hands out the set's own array. Return a copy." };
      trial.invoke(set, "values").toHaveMembers(members, explanation);
      trial.invoke(set, "contains", trial.inline(Item, 9)).toBe(false, explanation);
    },
    {
      runs: 40,
      examples: [[], stepsOn("add", 0, 0), [...stepsOn("add", 0, 1, 2), ...stepsOn("remove", 0)]],
      breaks: "A caller sees the wrong members, or changes the set from outside.",
    },
  );
});

it("An operation makes at most one equals call for each member", () => {
  const cases = [1, 3, 200].flatMap((count) =>
    (["add", "contains", "remove"] as const).flatMap((operation) =>
      [0, count - 1, count].map((id) => ({ count, operation, id })),
    ),
  );
  forEachCase(
    cases.filter(({ count, operation, id }) => count < 200 || id < 200 || operation !== "add"),
    ({ count, operation, id }, trial) => {
      const set = filledSet(trial, count);
      const before = equalsCalls;
      trial
        .invoke(set, operation, trial.inline(Item, id))
        .toBe((operation === "add") !== id < count);
      const calls = equalsCalls - before;
      if (calls <= count) return;
      trial.fail({
        message: `${operation} made ${calls} equals calls on a set of ${count}.`,
        cause: "The operation searches twice. Keep the index that the first search finds.",
      });
    },
    { breaks: "A set that is already slow does its work twice." },
  );
});
