import {
  checkComparingChangesNothing,
  checkOrderMatches,
  checkSign,
  type Triple,
} from "samekey/laws";
import { it } from "vitest";
import { type Edge, edge, pair, examples, ordering } from "./inputs.ts";
import { type Field, decidingField, expectedOrder } from "./reference.ts";
import { explainWrongOrder } from "./causes.ts";

/** Checks the pairs in which `field` is the first to differ. */
function checkDecidedBy(field: Field | undefined): void {
  const applies = ([a, b]: Triple<Edge>): boolean => decidingField(a, b) === field;
  const chosen = examples.filter(applies);
  checkOrderMatches({ ...ordering, related: ordering.related.filter(applies) }, expectedOrder, {
    examples: chosen,
    runs: chosen.length + 100,
    cause: explainWrongOrder,
  });
}

it("The result is a number, never NaN", () => {
  checkSign(ordering, { examples, runs: examples.length + 100 });
});

it("The lighter edge comes first", () => checkDecidedBy("weight"));

it("With equal weights, the smaller source comes first", () => checkDecidedBy("source"));

it("With equal weights and sources, the smaller destination comes first", () =>
  checkDecidedBy("destination"));

it("Edges that match in all three fields tie", () => checkDecidedBy(undefined));

it("Comparing changes neither edge", () => {
  checkComparingChangesNothing(ordering, {
    examples: [
      pair(edge(1, 0, 0), edge(0, 1, 1)),
      pair(edge(0, 0, Infinity), edge(0, 1, Infinity)),
    ],
    cause: "The function assigns to a field. Is there an `=` where you meant `===`?",
  });
});
