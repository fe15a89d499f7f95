import { fc, fewerItems, forAll, forEachCase, once, shrinkParts } from "samekey/laws";
import { it } from "vitest";
import { ListSet } from "../../exercises/list-set/solution.ts";
import { explainCalls, explainSharing, explainSteps } from "./causes.ts";
import { Item } from "./item.ts";
import { checkCalls, checkTurnover, playBesideModel } from "./model.ts";
import { aroundChanges, scripts, type Step, stepsOn } from "./scripts.ts";

const explained = { shrink: fewerItems<Step[]>, cause: explainSteps };

it("Each set has its own members", () => {
  once(
    (trial) => {
      const first = trial.create("first", ListSet<Item>);
      trial.invoke(first, "add", trial.inline(Item, 0));
      const size = trial.read(first, "size").value;
      const found = trial.invoke(first, "contains", trial.inline(Item, 0)).value;
      const second = trial.create("second", ListSet<Item>);
      trial.read(second, "size").toBe(0);
      trial.invoke(second, "contains", trial.inline(Item, 0)).toBe(false);
      trial.invoke(second, "add", trial.inline(Item, 1));
      trial.invoke(first, "contains", trial.inline(Item, 0)).toBe(found);
      trial.read(first, "size").toBe(size);
    },
    { breaks: "Using one set changes another.", cause: explainSharing },
  );
});

it("add and contains go by equals", () => {
  forAll(scripts("add", "contains"), (steps, trial) => void playBesideModel(trial, steps), {
    runs: 15,
    examples: [
      [
        ...stepsOn("contains", 0),
        ...stepsOn("add", 0, 0, 1, 2, 1, 2),
        ...stepsOn("contains", 0, 1, 2, 3),
      ],
    ],
    breaks: "The set is wrong about which members it has.",
    ...explained,
  });
});

it("remove deletes the equal member and no other", () => {
  forAll(
    scripts("add", "remove", "contains", "size"),
    (steps, trial) => void playBesideModel(trial, steps),
    {
      runs: 45,
      examples: [
        ...aroundChanges,
        ...[0, 1, 2, 3].map((id) => [
          ...stepsOn("add", 0, 1, 2),
          ...stepsOn("remove", id, id),
          ...stepsOn("contains", 0, 1, 2),
          ...stepsOn("add", id),
        ]),
      ],
      breaks: "The set is wrong about which members it has.",
      ...explained,
    },
  );
  forEachCase([3, 200], (count, trial) => checkTurnover(trial, count), {
    breaks: "A set that has been in use for a while is wrong about its members.",
  });
});

it("values() is a copy, and holds the first of equal items", () => {
  forAll(
    scripts("add", "add", "remove", "contains", "values"),
    (steps, trial) => void playBesideModel(trial, steps),
    {
      runs: 20,
      examples: [
        [...stepsOn("add", 0, 0), ["values", 0]],
        [
          ["add", 0],
          ["values", 0],
          ["remove", 0],
          ["add", 0],
          ["values", 0],
        ],
      ],
      breaks: "A caller sees the wrong members.",
      ...explained,
    },
  );
  forEachCase(
    [[], stepsOn("add", 0), [...stepsOn("add", 0, 1, 2), ...stepsOn("remove", 0)]],
    (steps, trial) => {
      const { set, members } = playBesideModel(trial, steps);
      // A cache may hand out a copy the first time, and itself the second.
      for (let turn = 0; turn < 2; turn++) {
        const values = trial.invoke(set, "values");
        values.toHaveMembers(members);
        const copy = values.as("values");
        const extra = trial.inline(Item, 9);
        trial.attempt(() =>
          trial.step(`${trial.code(copy)}.push(${trial.code(extra)})`, () => copy.push(extra)),
        );
        trial.invoke(set, "values").toHaveMembers(members, (again) => ({
          cause: again.includes(extra)
            ? "A change to the array from values() shows in the next one. Return a new copy each time."
            : undefined,
        }));
        trial.invoke(set, "contains", trial.inline(Item, 9)).toBe(false);
      }
    },
    { breaks: "A caller sees the wrong members.", shrink: fewerItems },
  );
});

it("An operation makes at most one equals call for each member", () => {
  const examples = [1, 3, 200].map((count): [number, Step[]] => [
    count,
    [count - 1, 0, count >> 1].flatMap((id) =>
      (["contains", "add", "remove", "remove", "contains", "add"] as const).flatMap((operation) =>
        stepsOn(operation, id),
      ),
    ),
  ]);
  forAll(
    fc.tuple(fc.nat(4), scripts("add", "remove", "contains")),
    ([count, steps], trial) => checkCalls(trial, count, steps),
    {
      examples,
      runs: 13,
      shrink: shrinkParts({ 1: fewerItems }),
      breaks: "A set that is already slow does needless work.",
      cause: explainCalls,
    },
  );
});
