import { forAll, forEachCase, sameData, type Trial } from "samekey/laws";
import { it } from "vitest";
import { explainCycle, explainManyEdges } from "./causes.ts";
import { clone, expectCopy } from "./expect-copy.ts";
import {
  type Plan,
  buildRooms,
  cycles,
  namesakes,
  numbered,
  plans,
  sharing,
  smallerPlans as shrink,
  trees,
} from "./plans.ts";

function checkCopy(plan: Plan, trial: Trial): void {
  expectCopy(plan, { originals: buildRooms(plan, trial) }, trial);
}

const breaks = "The result is not a separate graph of the same shape.";

it("The copy has new nodes with the same labels, in order", () => {
  forEachCase(trees, checkCopy, { shrink, breaks });
});

it("A node that is reached twice is copied once", () => {
  forAll(plans("forward"), checkCopy, {
    runs: 35,
    examples: sharing,
    shrink,
    breaks,
    cause: explainManyEdges,
  });
});

it("Cycles are copied as cycles", () => {
  forAll(plans("any"), checkCopy, {
    runs: 35,
    examples: cycles,
    shrink,
    breaks,
    cause: explainCycle,
  });
});

it("Equal nodes get separate copies", () => {
  const runs = namesakes.length + 30;
  forAll(plans("any", ["hall", "loft", ""]), checkCopy, {
    runs,
    examples: namesakes,
    shrink,
    breaks,
  });
});

it("The original is left as it was", () => {
  forAll(
    plans("any"),
    (plan, trial) => {
      const rooms = buildRooms(plan, trial);
      clone(rooms[0], trial);
      rooms.forEach((room, index) => {
        const [label, targets] = plan[index];
        const ask = <T>(code: string, actual: T, expected: T, cause?: string): void => {
          if (!sameData(actual, expected))
            trial.step(code, () => actual).toEqual(expected, { cause });
        };
        const name = `n${index}`;
        const neighbours = targets.map((target) => rooms[target]);
        ask(`${name}.label`, room.label, label);
        ask(
          `${name}.neighbours`,
          room.neighbours,
          neighbours,
          "The call changes the original's `neighbours`. Only read them.",
        );
        for (const [code, part, size] of [
          [name, room, 2],
          [`${name}.neighbours`, room.neighbours, targets.length + 1],
        ] as const) {
          ask(
            `Reflect.ownKeys(${code}).length`,
            Reflect.ownKeys(part).length,
            size,
            Reflect.ownKeys(part).length > size
              ? "The call leaves a property on the original. Keep your notes in a map."
              : undefined,
          );
          ask(`Object.isExtensible(${code})`, Object.isExtensible(part), true);
        }
      });
    },
    {
      runs: 20,
      examples: [numbered([2, 1], [], []), ...sharing.slice(0, 2), cycles[3]],
      shrink,
      breaks: "Copying a graph damages it.",
    },
  );
});

it("Each call makes a new copy", () => {
  forAll(
    plans("any"),
    (plan, trial) => {
      const originals = buildRooms(plan, trial);
      const earlier = expectCopy(plan, { originals }, trial);
      earlier.push(...expectCopy(plan, { originals, earlier }, trial));
      const last = plan.length - 1;
      trial.run(`n0.neighbours.push(n${last})`, () =>
        originals[0].neighbours.push(originals[last]),
      );
      const changed = plan.with(0, [plan[0][0], [...plan[0][1], last]]);
      earlier.push(...expectCopy(changed, { originals, earlier }, trial));
      expectCopy(changed, { originals, earlier }, trial, last);
    },
    { runs: 15, examples: [numbered([1], []), numbered([], [])], shrink, breaks },
  );
});
