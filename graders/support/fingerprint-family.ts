import { type Explanation, once, probe } from "samekey/laws";
import { awkwardHashes, invertHash } from "./mixed-hashes.ts";

/** A fixed list of different collections, and the fewest fingerprints that they may have. */
export interface Family<T> {
  name: string;
  members: T[];
  atLeast: number;
}

const count = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ",");

/** Fingerprints may collide, so this bounds how often they do, and shows one collision if too often. */
export function checkFamily<T>(
  fingerprintOf: (member: T) => number,
  codeOf: (member: T) => string,
  { name, members, atLeast }: Family<T>,
  explain: (a: T, b: T) => string | undefined,
): void {
  once(
    (trial) => {
      const firstWith = new Map<number, T>();
      let collision: [T, T] | undefined;
      for (const member of members) {
        const print = trial.unlisted(
          () => codeOf(member),
          () => fingerprintOf(member),
        );
        const earlier = firstWith.get(print);
        if (earlier === undefined) firstWith.set(print, member);
        else collision ??= [earlier, member];
      }
      if (firstWith.size >= atLeast || !collision) return;
      const [a, b] = collision;
      trial.comment("One of the collisions:");
      for (const member of collision) trial.step(codeOf(member), () => fingerprintOf(member));
      trial.fail({
        message: `The ${count(members.length)} ${name} have ${count(firstWith.size)} different ${firstWith.size === 1 ? "fingerprint" : "fingerprints"}; at least ${count(atLeast)} are needed.`,
        cause: probe(() => explain(a, b)),
      });
    },
    { breaks: "An everyday change leaves the fingerprint as it was, and goes unnoticed." },
  );
}

/**
 * Int32 values that are likely to bring a fingerprint to 0, to a limit or to one of the answer's
 * constants: in a collection of their own, or beside the item whose fingerprint is `other`.
 */
export function valuesWithAwkwardPrints(
  printWithOnly: (value: number) => number,
  startingPrints: () => { empty: number; other: number },
): number[] {
  const values = probe(() => {
    const { empty, other } = startingPrints();
    const differences = [(a: number, b: number) => (a - b) | 0, (a: number, b: number) => a ^ b];
    // From 0, both differences ask the same question.
    const invert = (without: (a: number, b: number) => number) =>
      invertHash((value) => without(printWithOnly(value), empty));
    const first = invert(differences[0]);
    const valueFor = first ?? (empty === 0 ? undefined : invert(differences[1]));
    if (!valueFor) return [];
    return awkwardHashes().flatMap((print) =>
      differences.flatMap((without) =>
        [empty, other].map((from) => valueFor(without(print, from))),
      ),
    );
  });
  return [...new Set(values)];
}

/** What the gap between two fingerprints that should agree says about the arithmetic. */
export function explainGap(actual: number, expected: number): string | undefined {
  if (!Number.isInteger(actual) || !Number.isInteger(expected)) return undefined;
  return (actual - expected) % 2 ** 32 === 0
    ? "The two results have the same low 32 bits, but one is not wrapped to an int32. End with `| 0`."
    : undefined;
}

/** Why a collection's fingerprint changed with its order. `pairs` are small collections of two items. */
export function explainOrder<Item>(
  fingerprintOf: (items: Item[]) => number,
  pairs: Item[][],
  actual: number,
  expected: number,
): Explanation {
  const swapMatters = (pair: Item[]): boolean =>
    fingerprintOf(pair) !== fingerprintOf(pair.toReversed());
  if (pairs.some((pair) => fingerprintOf(pair) !== fingerprintOf(pair)))
    return { cause: "Even in one order, the fingerprint changes from call to call." };
  if (pairs.every(swapMatters)) {
    return {
      cause:
        "Swapping just two items changes the result. Scramble each on its own, and combine them by + or ^, which ignore order.",
    };
  }
  const isRounded = !pairs.some(swapMatters) && Math.abs((actual - expected) | 0) <= 1024;
  return {
    cause:
      explainGap(actual, expected) ??
      (isRounded && (actual - expected) % 2 === 0
        ? "The results differ only in their lowest bits, as a sum does when it passes 2⁵³ and is rounded. Wrap with `| 0` on every step."
        : undefined),
  };
}
