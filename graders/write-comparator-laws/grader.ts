import { forEachCase } from "samekey/laws";
import { it } from "vitest";
import { findViolation } from "../../exercises/write-comparator-laws/solution.ts";
import { describeFault } from "./faults.ts";
import { LAWFUL, BAD_RESULTS, ONE_SIDED, CYCLIC, LOOSE_TIES, FAULTY } from "./comparators.ts";
import { examplesFor, defineCompare } from "./cases.ts";
import { checkFamilies } from "./verdicts.ts";

it("Lawful comparators are accepted", () => {
  checkFamilies(LAWFUL, { breaks: "Your test fails on correct code." });
});

it("A result that is NaN or not a number is caught", () => {
  checkFamilies(BAD_RESULTS, {
    breaks: "A comparator that a sort reads as a string of ties gets past your test.",
    cause:
      "`Math.sign` and `<` convert their operands, and every comparison with NaN is false. Test the result itself.",
  });
});

it("A comparator that is not antisymmetric is caught", () => {
  checkFamilies(ONE_SIDED, {
    breaks: "A comparator with which a tree cannot find its own keys gets past your test.",
    cause: "Try every pair both ways round, and each value with itself.",
  });
});

it("A cycle is caught", () => {
  checkFamilies(CYCLIC, {
    breaks: "A comparator for which no sorted order exists gets past your test.",
    cause: "Try every triple, in every order.",
  });
});

it("Ties that disagree are caught", () => {
  checkFamilies(LOOSE_TIES, {
    breaks:
      "A comparator with which a set's contents depend on insertion order gets past your test.",
    cause: "When two values tie, compare each of them with every third.",
  });
});

it("The counterexample is minimal", () => {
  checkFamilies(
    FAULTY,
    { breaks: "Whoever reads the failure has to find the fault in it again." },
    (found, compare, trial) => {
      for (const value of found) {
        const fault = describeFault(
          compare,
          found.filter((other) => other !== value),
        );
        if (!fault) continue;
        trial.fail({
          message: `The counterexample does not need ${value}: without it, ${fault}.`,
          cause: "Leave out each value in turn, and keep the shorter list whenever it still fails.",
        });
      }
    },
  );
});

it("The values are not changed", () => {
  const families = [LAWFUL[0], CYCLIC[0], ONE_SIDED[0]];
  forEachCase(
    examplesFor(families),
    (input, trial) => {
      const compare = defineCompare(trial, families, input);
      const values = trial.define("values", input.values);
      trial.preserving([values], () => trial.call(findViolation, compare, values));
    },
    {
      breaks: "The next test gets different values.",
      cause: "`sort` and `splice` change an array. Work on a copy.",
    },
  );
});
