import { fc } from "samekey/laws";
import type { Term } from "../../exercises/combine-terms/solution.ts";

type Powers = Term["powers"];

export const term = (coefficient: number, powers: Powers): Term => ({ coefficient, powers });
export const both = (a: Powers, b: Powers): Term[] => [term(1, a), term(2, b)];

export function polynomials(
  min: number,
  names = ["x", "y"],
  powers = [0, 1, 2],
): fc.Arbitrary<Term[]> {
  const factors = fc.array(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...powers)), {
    maxLength: 3,
  });
  return fc.array(
    fc
      .tuple(fc.integer({ min, max: 3 }), factors)
      .map(([coefficient, pairs]) => term(coefficient, Object.fromEntries(pairs))),
  );
}
