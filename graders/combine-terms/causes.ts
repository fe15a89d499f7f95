import { copyData, sameData } from "samekey/laws";
import { combineTerms, type Term } from "../../exercises/combine-terms/solution.ts";
import { both, term } from "./polynomials.ts";
import { expectedSums, spell } from "./reference.ts";

type Powers = Term["powers"];

const areAdded = (a: Powers, b: Powers): boolean => combineTerms(copyData(both(a, b))).length === 1;
const withoutZeros = (powers: Powers): Powers =>
  Object.fromEntries(Object.entries(powers).filter(([, power]) => power !== 0));

/** `actual` is the answer's result for `terms`, spelt out. */
export function explainSums(terms: Term[], actual: string[]): string | undefined {
  const expected = expectedSums(terms);
  if (!areAdded({ x: 1 }, { x: 1 })) return undefined;
  if (sameData(actual.toSorted(), expected.toSorted())) {
    // A group that is split can also seem to move, when its first part adds up to 0.
    const positive = terms.map(({ powers }) => term(1, powers));
    const sums = combineTerms(copyData(positive)).map(spell);
    if (!sameData(sums.toSorted(), expectedSums(positive).sort())) return undefined;
    return sameData(sums, expectedSums(positive))
      ? "A group loses its place with these coefficients, and keeps it when all are 1. Its first term fixes its place, even if the sum is 0 for a while."
      : "The sums are right, but not in the order of each group's first term.";
  }
  if (
    sameData(
      actual.filter((sum) => !/^0( |$)/.test(sum)),
      expected,
    )
  )
    return "A group whose sum is 0 stays in the result.";
  if (terms.length !== 2) return undefined;

  const [a, b] = terms.map(({ powers }) => powers);
  const areAlike = spell(term(1, a)) === spell(term(1, b));
  if (areAlike === areAdded(a, b)) return undefined;
  if (areAlike) {
    if (!areAdded(a, a)) return undefined;
    if (areAdded(withoutZeros(a), withoutZeros(b))) {
      return areAdded({ x: 0 }, {})
        ? undefined
        : "A power of 0 keeps like terms apart. It must count as an absent variable.";
    }
    return "The order of the variables keeps like terms apart. If you sort them, no two names may tie.";
  }
  const isConfused = (write: (name: string, power: number) => string): boolean => {
    const [x, y] = [a, b].map((powers) =>
      Object.keys(powers)
        .sort()
        .map((name) => write(name, powers[name]))
        .join(""),
    );
    return x === y;
  };
  const runTogether =
    isConfused((name, power) => name + power) || isConfused((name, power) => power + name);
  return runTogether && !areAdded({ x: 1, y: 1 }, { x: 1, z: 1 }) && !areAdded({ x: 1 }, { x: 2 })
    ? "A digit of a name is confused with a digit of a power. Mark where each name and each power ends."
    : undefined;
}

export function explainChange(terms: Term[]): string | undefined {
  const before = copyData(terms);
  const sums = combineTerms(terms);
  const isReused = (each: Term, at: number): boolean =>
    sums.includes(each) && each.coefficient !== before[at].coefficient;
  return terms.some(isReused)
    ? "A sum is stored in one of the caller's own terms. Build a new term for it."
    : undefined;
}
