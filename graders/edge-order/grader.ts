import { checkComparingChangesNothing, checkSign } from "samekey/laws";
import { it } from "vitest";
import { checkOrderWhere } from "../support/comparators.ts";
import { explainWrongOrder } from "./causes.ts";
import { edge, examples, ordering, pair } from "./inputs.ts";
import { decidingField, expectedOrder, type Field } from "./reference.ts";

/** Checks the pairs in which `field` is the first to differ. */
function checkDecidedBy(field: Field | undefined): void {
  checkOrderWhere(ordering, expectedOrder, ([a, b]) => decidingField(a, b) === field, {
    examples,
    cause: explainWrongOrder,
  });
}

it("The result is a number, never NaN", () => {
  checkSign(ordering, { examples, runs: examples.length + 40 });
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
      pair(edge(2, 1, 0.5), edge(2, 1, 0.5)),
      pair(edge(-1, -2, -0), edge(-2, -1, -Infinity)),
    ],
    runs: 60,
  });
});
