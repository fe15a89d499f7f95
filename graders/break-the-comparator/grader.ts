import { expectOrder, fc, forAll, inTreeSet } from "samekey/laws";
import { it } from "vitest";
import { compareLabels } from "./compare-labels.ts";
import { AIMED, DIGITS, POWERS, LONGER, NEAR_POWERS, longerLabels } from "./labels.ts";
import { askForLabels } from "./ask-for-labels.ts";
import { explainNoCycle } from "./causes.ts";

function checkCycles(labels: fc.Arbitrary<string>, examples: string[]): void {
  forAll(
    labels,
    (a, trial) => {
      const [b, c] = askForLabels(trial, a);
      trial.replayWith(() =>
        inTreeSet("compareLabels", ...[a, b, c].map((label) => trial.code(label))),
      );
      const cause = explainNoCycle(a, b, c);
      expectOrder(trial, compareLabels, [a, b], -1, { cause });
      expectOrder(trial, compareLabels, [b, c], -1, { cause });
      expectOrder(trial, compareLabels, [c, a], -1, { cause });
    },
    {
      examples,
      runs: examples.length + 60,
      breaks:
        "These labels are not the cycle that was asked for, so a test built on them would not expose the comparator.",
    },
  );
}

it("The result is two valid labels", () => {
  forAll(longerLabels, (a, trial) => void askForLabels(trial, a), {
    examples: [...DIGITS, ...POWERS, ...LONGER],
    runs: 100,
    breaks: "A comparator need only keep its contract for the values that it will be given.",
  });
});

it("A one-digit label is part of a cycle", () => checkCycles(fc.constantFrom(...DIGITS), DIGITS));

it("A longer label is part of a cycle", () =>
  checkCycles(longerLabels, [...LONGER, ...NEAR_POWERS, ...AIMED]));

it("A power of ten is part of a cycle", () => checkCycles(fc.constantFrom(...POWERS), POWERS));
