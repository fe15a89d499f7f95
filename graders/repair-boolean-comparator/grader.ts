import {
  checkAntisymmetric,
  checkComparingChangesNothing,
  checkOrderMatches,
  checkSign,
  type Triple,
} from "samekey/laws";
import { it } from "vitest";
import { type Book, examples, ordering } from "./inputs.ts";
import { decidingField, referenceOrder } from "./reference.ts";
import { diagnose } from "./causes.ts";

/** Checks the pairs in which `field` is the first to differ. */
function checkDecidedBy(field: keyof Book | undefined): void {
  const applies = ([a, b]: Triple<Book>): boolean => decidingField(a, b) === field;
  const chosen = examples.filter(applies);
  checkOrderMatches({ ...ordering, related: ordering.related.filter(applies) }, referenceOrder, {
    examples: chosen,
    runs: chosen.length + 50,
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
  checkComparingChangesNothing(ordering, {
    examples: examples.slice(0, 24),
    runs: 70,
    cause: "The function assigns to a field. Is there an `=` where you meant `===`?",
  });
});
