import { forAll } from "./for-all.ts";
import type { Explanation } from "./mismatch.ts";
import type { Explain, Observation } from "./observation.ts";
import type { Triple } from "./related.ts";
import { inTreeSet } from "./replays.ts";
import type { SampleOptions, Samples } from "./samples.ts";
import type { Trial } from "./trial.ts";

export type Comparator<T> = (a: T, b: T) => number;

/** A comparator under test, with the values to try it on. */
export interface Ordering<Input, Value> extends Samples<Input, Value> {
  compare: Comparator<Value>;
}

const SIGN_WORDS = ["a negative number", "0", "a positive number"];

function explainNotANumber(result: unknown): Explanation {
  if (typeof result === "boolean") {
    return {
      cause: "A boolean has two values, and a comparator needs three: before, tied, after.",
    };
  }
  if (typeof result === "bigint") return { cause: "A bigint is not a number. Return -1, 0 or 1." };
  if (result === undefined) return { cause: "For this pair, the function returns nothing." };
  return Number.isNaN(result)
    ? { cause: "NaN comes from Infinity − Infinity, or from arithmetic on undefined or on text." }
    : {};
}

/** Calls a comparator and requires a number other than NaN. */
export function observeOrder<T>(
  trial: Trial,
  compare: Comparator<T>,
  a: T,
  b: T,
): Observation<number> {
  const result = trial.call(compare, a, b);
  const isNumber = (value: unknown): boolean => typeof value === "number" && !Number.isNaN(value);
  result.toSatisfy(isNumber, "a number", (value) => ({
    breaks: "A sort or a tree may read such a result as a tie, or as the wrong direction.",
    ...explainNotANumber(value),
  }));
  return result;
}

/** Calls a comparator and requires a result with the sign of `expected`. */
export function expectOrder<T>(
  trial: Trial,
  compare: Comparator<T>,
  [a, b]: [T, T],
  expected: number,
  explanation?: Explain<number>,
): void {
  const sign = Math.sign(expected);
  observeOrder(trial, compare, a, b).toSatisfy(
    (result) => Math.sign(result) === sign,
    SIGN_WORDS[sign + 1] ?? "",
    explanation,
  );
}

/** Builds the first `count` related values as a, b and c, and offers a TreeSet replay of them. */
function forAllValues<Input, Value>(
  ordering: Ordering<Input, Value>,
  count: 2 | 3,
  check: (trial: Trial, values: Triple<Value>, inputs: Triple<Input>) => void,
  options: SampleOptions<Input>,
): void {
  forAll(
    ordering.related,
    (inputs, trial) => {
      const names = [..."abc".slice(0, count)];
      const values = names.map((name, i) => ordering.build(trial, name, inputs[i] as Input));
      trial.replayWith(() => inTreeSet(trial.code(ordering.compare), ...names));
      check(trial, values as Triple<Value>, inputs);
    },
    options,
  );
}

/** The comparator returns a number: never NaN, a boolean or undefined. */
export function checkSign<Input, Value>(
  ordering: Ordering<Input, Value>,
  options?: SampleOptions<Input>,
): void {
  forAllValues(ordering, 2, (trial, [a, b]) => void observeOrder(trial, ordering.compare, a, b), {
    breaks: "A sort or a tree reads such a result as a tie, or as the wrong direction.",
    ...options,
  });
}

/** Swapping the arguments flips the sign, and so a value ties with itself. */
export function checkAntisymmetric<Input, Value>(
  ordering: Ordering<Input, Value>,
  options?: SampleOptions<Input>,
): void {
  const { compare } = ordering;
  forAllValues(
    ordering,
    2,
    (trial, [a, b]) => {
      const forwards = observeOrder(trial, compare, a, b).value;
      expectOrder(trial, compare, [b, a], -forwards, {
        message: "Swapping the arguments did not flip the sign.",
      });
      expectOrder(trial, compare, [a, a], 0);
    },
    { breaks: "A tree files a value on one side and looks for it on the other.", ...options },
  );
}

/** Every way to line up three values. */
function arrangements<T>([a, b, c]: Triple<T>): Triple<T>[] {
  // prettier-ignore
  return [[a, b, c], [a, c, b], [b, a, c], [b, c, a], [c, a, b], [c, b, a]];
}

/** If a comes before b and b before c, then a comes before c. */
export function checkOrderTransitive<Input, Value>(
  ordering: Ordering<Input, Value>,
  options?: SampleOptions<Input>,
): void {
  const { compare } = ordering;
  forAllValues(
    ordering,
    3,
    (trial, values) => {
      for (const [x, y, z] of arrangements(values)) {
        if (!(compare(x, y) < 0 && compare(y, z) < 0) || compare(x, z) < 0) continue;
        observeOrder(trial, compare, x, y);
        observeOrder(trial, compare, y, z);
        expectOrder(trial, compare, [x, z], -1, {
          message:
            "The first comes before the second and the second before the third, but the first does not come before the third.",
        });
      }
    },
    {
      breaks: "No order satisfies all three, so a sort's result depends on its input.",
      ...options,
    },
  );
}

/** Values that tie compare alike with every other value. */
export function checkTies<Input, Value>(
  ordering: Ordering<Input, Value>,
  options?: SampleOptions<Input>,
): void {
  const { compare } = ordering;
  forAllValues(
    ordering,
    3,
    (trial, values) => {
      for (const [x, y, z] of arrangements(values)) {
        if (compare(x, y) !== 0 || Math.sign(compare(x, z)) === Math.sign(compare(y, z))) continue;
        observeOrder(trial, compare, x, y);
        expectOrder(trial, compare, [y, z], observeOrder(trial, compare, x, z).value, {
          message: "Two values tie, yet compare differently with a third.",
        });
      }
    },
    { breaks: "What a TreeSet keeps depends on the order of insertion.", ...options },
  );
}

/** The comparator returns 0 exactly for the values that `equal` accepts. */
export function checkAgreesWithEquals<Input, Value>(
  ordering: Ordering<Input, Value>,
  equal: (a: Value, b: Value) => boolean,
  options?: SampleOptions<Input>,
): void {
  forAllValues(
    ordering,
    2,
    (trial, [a, b]) => {
      const same = equal(a, b);
      const order = observeOrder(trial, ordering.compare, a, b);
      if (same) {
        order.toBe(0, {
          message: "a and b are equal, but do not tie.",
          breaks: "A TreeSet holding a cannot find b, and will store it as a duplicate.",
        });
      } else {
        order.toSatisfy((result) => result !== 0, "anything but 0", {
          message: "a and b are different, but tie.",
          breaks: "A TreeSet holding a takes b for a duplicate and drops it.",
        });
      }
    },
    options ?? {},
  );
}

/** The comparator gives the sign that `reference` gives for the inputs, in both directions. */
export function checkOrderMatches<Input, Value>(
  ordering: Ordering<Input, Value>,
  reference: Comparator<Input>,
  options?: SampleOptions<Input>,
): void {
  forAllValues(
    ordering,
    2,
    (trial, [a, b], [first, second]) => {
      const expected = reference(first, second);
      const explain = (actual: number): Explanation => ({
        breaks: options?.breaks ?? harmOfWrongOrder(actual, expected),
      });
      expectOrder(trial, ordering.compare, [a, b], expected, explain);
      expectOrder(trial, ordering.compare, [b, a], -expected, explain);
    },
    { breaks: "A sort or a TreeSet cannot place these two.", ...options },
  );
}

function harmOfWrongOrder(actual: number, expected: number): string {
  if (actual === 0) return "A TreeSet holding a takes b for a duplicate and drops it.";
  return expected === 0
    ? "A TreeSet holding one of these cannot find the other, and will store it as a duplicate."
    : "A sort or a TreeSet puts these two in the wrong order.";
}

/** Every pair of `values`, each with itself included and the earliest first, for use as `examples`. */
export function everyPair<T>(values: readonly T[]): Triple<T>[] {
  return values.flatMap((b, index) => values.slice(0, index + 1).map((a): Triple<T> => [a, b, a]));
}

/** Comparing plain values leaves them as they were. */
export function checkComparingChangesNothing<Input, Value>(
  ordering: Ordering<Input, Value>,
  options?: SampleOptions<Input>,
): void {
  forAllValues(
    ordering,
    2,
    (trial, [a, b]) => void trial.preserving([a, b], () => trial.call(ordering.compare, a, b)),
    { breaks: "Sorting a list would alter the values in it.", ...options },
  );
}

/** The whole contract of a comparator: sign, antisymmetry, transitivity and ties. */
export function checkComparatorContract<Input, Value>(
  ordering: Ordering<Input, Value>,
  options?: SampleOptions<Input>,
): void {
  checkSign(ordering, options);
  checkAntisymmetric(ordering, options);
  checkOrderTransitive(ordering, options);
  checkTies(ordering, options);
}
