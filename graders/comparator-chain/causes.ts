import type { Comparator, Diagnosis } from "samekey/laws";
import {
  chain,
  comparing,
  nullsFirst,
  reversed,
} from "../../exercises/comparator-chain/solution.ts";

type Sized<Rest> = [size: number, rest: Rest];
type Pair = [unknown, unknown];

const ascending: Comparator<number> = (a, b) => Math.sign(a - b);

/** Whether `build`'s comparator consults the one that it is given about `a` and `b`. */
function asksAbout(
  build: (compare: Comparator<unknown>) => Comparator<unknown>,
  a: unknown,
  b: unknown,
): boolean {
  let asked = false;
  build(() => ((asked = true), 0))(a, b);
  return asked;
}

function explainSize<Rest>(
  [size, rest]: Sized<Rest>,
  passes: (other: Sized<Rest>) => boolean,
): string | undefined {
  return size !== 1 && passes([1, rest])
    ? `The order is right when a comparator returns -1 or 1, but not when it returns ±${size}. Only the sign counts.`
    : undefined;
}

export const explainComparing: Diagnosis<Sized<Pair>> = (input, passes) =>
  explainSize(input, passes) ??
  (asksAbout((compare) => comparing((item) => item, compare), 1, 2)
    ? undefined
    : "The keys are never passed to `compare`. It decides their order.");

export const explainSkippedItem: Diagnosis<unknown> = (item, passes) => {
  const seen: unknown[] = [];
  comparing((value) => seen.push(value), ascending)("a", item);
  return !seen.includes(item) && passes("b")
    ? "This item is never passed to `key`. Only `nullsFirst` treats any value specially."
    : undefined;
};

export const explainChain: Diagnosis<Sized<[length: number, tie: number]>> = (input, passes) => {
  const [size, [length, tie]] = input;
  if (Object.is(tie, -0) && passes([size, [length, 0]]))
    return "A result of -0 is not taken for a tie. It is zero, as `=== 0` agrees.";
  const order = chain(ascending);
  if (order(1, 2) < 0 && order(1, 2) === 0) {
    return "The chain answers correctly once, and then ties the same pair. Every call must start at the first comparator.";
  }
  return explainSize(input, passes);
};

export function explainEagerChain(): string | undefined {
  const decides = chain(ascending, (a, b) => b - a)(1, 2) < 0;
  return decides && asksAbout((compare) => chain<unknown>(() => -1, compare), 1, 2)
    ? "The right comparator decides, but the later ones are called as well. Return as soon as a result is not 0."
    : undefined;
}

export const explainReversed: Diagnosis<Sized<[number, number]>> = (input, passes) => {
  const [, [a, b]] = input;
  const order = reversed(ascending);
  if (a === b && order(1, 2) > 0 && order(1, 1) !== 0)
    return "Items that tied no longer tie. 0 must stay 0, as it does if you swap the arguments.";
  return a !== b && order(1, 2) < 0 && order(2, 1) > 0
    ? "The order is left as it was. Swap the arguments."
    : explainSize(input, passes);
};

export const explainMissing: Diagnosis<Pair> = ([missing, other]) => {
  const order = nullsFirst<unknown>(() => 0);
  if (asksAbout(nullsFirst, missing, other) || asksAbout(nullsFirst, other, missing)) {
    return "A missing value is passed to `compare`. `value == null` is true for both `null` and `undefined`.";
  }
  if (other == null) {
    const isFirst = order(missing, 1) < 0 && order(other, 1) < 0;
    const ties = order(missing, other) === 0 && order(other, missing) === 0;
    return isFirst && !ties
      ? "Two missing values do not tie. Test for that case first."
      : undefined;
  }
  if (order(missing, 1) > 0 && order(1, missing) < 0)
    return "Missing values are put last. They come first.";
  return explainFalsy([other]);
};

export const explainPresent: Diagnosis<Sized<Pair>> = (input, passes) =>
  explainSize(input, passes) ?? explainFalsy(input[1]);

function explainFalsy(values: unknown[]): string | undefined {
  const order = nullsFirst<unknown>(() => 0);
  const isMissing = (value: unknown): boolean => order(value, null) === 0 && order(value, 1) < 0;
  return values.some((value) => !value && isMissing(value))
    ? "A falsy value is taken for a missing one. `value == null` is true only for `null` and `undefined`."
    : undefined;
}
