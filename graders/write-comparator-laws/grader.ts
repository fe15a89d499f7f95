import { forEachCase, once, probe } from "samekey/laws";
import { it } from "vitest";
import { findViolation } from "../../exercises/write-comparator-laws/solution.ts";
import { explainUnshrunk } from "./causes.ts";
import { describeFault } from "./faults.ts";
import { LAWFUL, BAD_RESULTS, ONE_SIDED, CYCLIC, LOOSE_TIES, FAULTY } from "./comparators.ts";
import { examplesFor, defineCompare } from "./cases.ts";
import { checkFamilies } from "./verdicts.ts";

it("Lawful comparators are accepted", () => {
  checkFamilies(LAWFUL, { breaks: "Your test fails on correct code." });
});

it("A result that is NaN or not a number is caught", () => {
  checkFamilies(BAD_RESULTS, {
    breaks: "A comparator whose results a sort may misread gets past your test.",
  });
});

it("A comparator that is not antisymmetric is caught", () => {
  checkFamilies(ONE_SIDED, {
    breaks: "A comparator with which a tree cannot find its own keys gets past your test.",
  });
});

it("A cycle is caught", () => {
  checkFamilies(CYCLIC, {
    breaks: "A comparator for which no sorted order exists gets past your test.",
  });
  once(
    (trial) => {
      const compare = defineCompare(trial, CYCLIC, { comparator: 0, p: 0, values: [] });
      const values = trial.define("values", [0, 1, 3]);
      trial.call(findViolation, compare, values).toBe(undefined);
      trial.run("values[2] = 2", () => (values[2] = 2));
      trial.call(findViolation, compare, values).toHaveMembers([0, 1, 2]);
    },
    { breaks: "The verdict is not right for the values that were given." },
  );
});

it("Ties that disagree are caught", () => {
  checkFamilies(LOOSE_TIES, {
    breaks:
      "A comparator with which a set's contents depend on insertion order gets past your test.",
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
          message: `The counterexample ${trial.code(found)} does not need ${value}: without it, ${fault}.`,
          cause: probe(explainUnshrunk),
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
    },
  );
});
