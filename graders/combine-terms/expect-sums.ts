import { copyData, type Trial } from "samekey/laws";
import { combineTerms, type Term } from "../../exercises/combine-terms/solution.ts";
import { explainSums } from "./causes.ts";
import { expectedSums, spell } from "./reference.ts";

const isTerm = (value: Term | undefined): boolean =>
  typeof value?.coefficient === "number" &&
  typeof value.powers === "object" &&
  value.powers !== null &&
  Object.values(value.powers).every((power) => typeof power === "number");

const sumOf = (spelt: string[]): string => spelt.join(" + ") || "no terms";

export const expectSums =
  (order: "in order" | "in any order") =>
  (terms: Term[], trial: Trial): void => {
    const expected = expectedSums(terms);
    const given = copyData(terms);
    const result = trial.call(combineTerms, trial.define("terms", terms));
    result.toSatisfy((sums) => Array.isArray(sums) && [...sums].every(isTerm), "an array of terms");
    const actual = result.value.map(spell);
    const arranged = (spelt: string[]): string =>
      sumOf(order === "in order" ? spelt : spelt.toSorted());
    result.toSatisfy(
      () => arranged(actual) === arranged(expected),
      sumOf(expected),
      () => ({
        cause: explainSums(given, actual),
        message: `The result is ${sumOf(actual)}; expected ${sumOf(expected)}.`,
      }),
    );
  };
