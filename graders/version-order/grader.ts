import { checkOrderMatches, checkSign, type Triple } from "samekey/laws";
import { it } from "vitest";
import { type Decider, decide } from "./reference.ts";
import { examples, ordering } from "./inputs.ts";
import { diagnose } from "./causes.ts";

function checkDecidedBy(decider: Decider): void {
  const applies = ([a, b]: Triple<string>): boolean => decide(a, b).by === decider;
  const chosen = examples.filter(applies);
  checkOrderMatches(
    { ...ordering, related: ordering.related.filter(applies) },
    (a, b) => decide(a, b).sign,
    {
      examples: chosen,
      runs: chosen.length + 80,
      cause: diagnose,
    },
  );
}

it("The result is a number, never NaN", () => {
  checkSign(ordering, { examples, runs: examples.length + 80 });
});

it("Numbers are compared by value", () => checkDecidedBy("number"));

it("After equal numbers, letters are in dictionary order", () => checkDecidedBy("letters"));

it("A version comes before a longer one that it begins", () => checkDecidedBy("length"));

it("A version ties with itself", () => checkDecidedBy("nothing"));
