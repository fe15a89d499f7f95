import { checkSign } from "samekey/laws";
import { it } from "vitest";
import { checkOrderWhere } from "../support/comparators.ts";
import { diagnose } from "./causes.ts";
import { examples, ordering, shorterVersions } from "./inputs.ts";
import { decide, type Decider } from "./reference.ts";

function checkDecidedBy(decider: Decider): void {
  checkOrderWhere(
    ordering,
    (a, b) => decide(a, b).sign,
    ([a, b]) => decide(a, b).by === decider,
    {
      examples,
      shrink: shorterVersions,
      cause: diagnose,
    },
  );
}

it("The result is a number, never NaN", () => {
  checkSign(ordering, { examples, runs: examples.length + 40, shrink: shorterVersions });
});

it("Numbers are compared by value", () => checkDecidedBy("number"));

it("After equal numbers, letters are in dictionary order", () => checkDecidedBy("letters"));

it("A version comes before a longer one that it begins", () => checkDecidedBy("length"));

it("A version ties with itself", () => checkDecidedBy("nothing"));
