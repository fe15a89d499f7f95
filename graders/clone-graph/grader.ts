import { forAll, forEachCase, type Trial } from "samekey/laws";
import { it } from "vitest";
import { cloneGraph } from "../../exercises/clone-graph/solution.ts";
import { type Plan, numbered, plans, buildRooms } from "./plans.ts";
import { expectCopy } from "./expect-copy.ts";

function checkCopy(plan: Plan, trial: Trial): void {
  const rooms = buildRooms(plan, trial);
  expectCopy(plan, rooms[0], rooms, trial);
}

it("The copy has new nodes with the same labels, in order", () => {
  forEachCase(
    [
      numbered([]),
      numbered([1], []),
      numbered([2, 1], [], [3], []),
      numbered(...Array.from({ length: 200 }, (_, index) => (index < 199 ? [index + 1] : []))),
    ],
    checkCopy,
    { breaks: "The copy is a different graph, or editing it edits the original." },
  );
});

it("A node that is reached twice is copied once", () => {
  forAll(plans("forward"), checkCopy, {
    runs: 40,
    examples: [numbered([1, 1], []), numbered([1, 2], [3], [3], [])],
    breaks: "A change made along one path cannot be seen along the other.",
  });
});

it("Cycles are copied as cycles", () => {
  forAll(plans("any"), checkCopy, {
    runs: 40,
    examples: [numbered([0]), numbered([1], [0]), numbered([1], [2], [1, 0])],
    breaks: "Copying never ends, or loses the edges that lead back.",
  });
});

it("Equal nodes get separate copies", () => {
  forAll(plans("any", ["hall", "loft", ""]), checkCopy, {
    runs: 40,
    examples: [
      [
        ["hall", [1]],
        ["hall", []],
      ],
      [
        ["hall", [1, 2]],
        ["loft", []],
        ["loft", []],
      ],
    ],
    breaks: "Two nodes become one, and the edges of the second are lost.",
  });
});

it("The original is left as it was", () => {
  forAll(
    plans("any"),
    (plan, trial) => {
      const rooms = buildRooms(plan, trial);
      trial.call(cloneGraph, rooms[0]).as("copy");
      rooms.forEach((room, index) => {
        const [label, targets] = plan[index];
        trial.read(room, "label").toBe(label);
        trial.read(room, "neighbours").toEqual(targets.map((target) => rooms[target]));
        trial
          .step(`Reflect.ownKeys(n${index})`, () => Reflect.ownKeys(room))
          .toHaveMembers(["label", "neighbours"], {
            cause: "Keep your notes in a map, not on the nodes.",
          });
      });
    },
    { runs: 20, examples: [numbered([2, 1], [], [])], breaks: "Copying a graph damages it." },
  );
});

it("Each call makes a new copy", () => {
  forAll(
    plans("any"),
    (plan, trial) => {
      const rooms = buildRooms(plan, trial);
      const earlier = expectCopy(plan, rooms[0], rooms, trial);
      expectCopy(plan, rooms[0], [...rooms, ...earlier], trial);
    },
    { runs: 20, examples: [numbered([1], [])], breaks: "Editing one copy edits another." },
  );
});
