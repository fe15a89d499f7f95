import type { Term } from "../../exercises/combine-terms/solution.ts";
import { term } from "./polynomials.ts";

/** A term as a learner would write it, with one spelling for each group. */
export function spell({ coefficient, powers }: Term): string {
  const names = Object.keys(powers).filter((name) => powers[name] !== 0);
  return [coefficient, ...names.sort().map((name) => `${name}^${powers[name]}`)].join(" ");
}

export function expectedSums(terms: Term[]): string[] {
  return [...Map.groupBy(terms, ({ powers }) => spell(term(1, powers))).values()]
    .map((group) =>
      term(
        group.reduce((sum, each) => sum + each.coefficient, 0),
        group[0].powers,
      ),
    )
    .filter((sum) => sum.coefficient !== 0)
    .map(spell);
}
