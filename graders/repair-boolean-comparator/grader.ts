import { checkAntisymmetric, checkComparingChangesNothing, checkSign } from "samekey/laws";
import { it } from "vitest";
import { checkOrderWhere } from "../support/comparators.ts";
import { diagnose } from "./causes.ts";
import { type Book, examples, ordering } from "./inputs.ts";
import { decidingField, referenceOrder } from "./reference.ts";

/** Checks the pairs in which `field` is the first to differ. */
function checkDecidedBy(field: keyof Book | undefined): void {
  checkOrderWhere(ordering, referenceOrder, ([a, b]) => decidingField(a, b) === field, {
    examples,
    cause: diagnose,
  });
}

const everyExample = { examples, runs: examples.length + 50 };

it("The result is a number, never NaN", () => checkSign(ordering, everyExample));

it("Swapping the books flips the sign", () => {
  checkAntisymmetric(ordering, { ...everyExample, cause: diagnose });
});

it("A book in stock comes first", () => checkDecidedBy("inStock"));

it("With the same stock, titles are in code unit order", () => checkDecidedBy("title"));

it("Books that match in both fields tie", () => checkDecidedBy(undefined));

it("Comparing changes neither book", () => {
  checkComparingChangesNothing(ordering, everyExample);
});
