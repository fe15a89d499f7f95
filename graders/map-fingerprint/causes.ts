import type { Explanation } from "samekey/laws";
import { afterPut, afterRemove } from "../../exercises/map-fingerprint/solution.ts";
import { explainGap, explainOrder } from "../support/fingerprint-family.ts";
import { type Entry, printOf, type Put, range } from "./inputs.ts";

const PAIRS: Entry[][] = [
  [
    ["a", 1],
    ["b", 2],
  ],
  [
    ["nuts", 5],
    ["bolts", 81],
  ],
  [
    ["x", -7],
    ["pins", 300],
  ],
];

export const explainReordered = (actual: number, expected: number): Explanation =>
  explainOrder(printOf, PAIRS, actual, expected);

export function explainPut(
  [[[key, value]], previous]: Put,
  before: number,
  actual: number,
  expected: number,
): string | undefined {
  if (actual === before && afterPut(printOf(PAIRS[0]), "c", undefined, 3) === printOf(PAIRS[0]))
    return "afterPut returns the fingerprint that it was given, unchanged.";
  if (previous === undefined || actual !== afterPut(before, key, undefined, value))
    return explainGap(actual, expected);
  const ignores = (old: number): boolean => {
    const print = printOf([[key, old]]);
    return afterPut(print, key, old, value) === afterPut(print, key, undefined, value);
  };
  return [17, 4_321].every(ignores)
    ? "The old entry is never taken out: the result is the same as for a new key."
    : `The key is treated as new when its previous value is ${previous}. Only \`undefined\` means that it is new.`;
}

export function explainRemove(actual: number, expected: number): string | undefined {
  const gap = explainGap(actual, expected);
  if (gap) return gap;
  if (PAIRS.every((pair) => afterRemove(printOf(pair), ...pair[0]) === printOf(pair)))
    return "afterRemove returns the fingerprint that it was given, unchanged.";
  const failsToUndo = ([entry, [key, value]]: Entry[]): boolean => {
    const print = printOf([entry]);
    const larger = afterPut(print, key, undefined, value);
    return larger === printOf([entry, [key, value]]) && afterRemove(larger, key, value) !== print;
  };
  return PAIRS.every(failsToUndo)
    ? "afterRemove does not undo afterPut. − undoes +, and ^ undoes itself."
    : undefined;
}

const collide = (a: Entry[], b: Entry[]): boolean => printOf(a) === printOf(b);

export function explainCollision(a: Entry[], b: Entry[]): string | undefined {
  const entries = PAIRS.flat();
  if (entries.every(([key, value]) => collide([[key, value]], [[key, value + 1]])))
    return "Changing a value leaves the fingerprint as it was.";
  const swapped = ([[k1, v1], [k2, v2]]: Entry[]): Entry[] => [
    [k1, v2],
    [k2, v1],
  ];
  if (PAIRS.every((pair) => collide(pair, swapped(pair))))
    return "The total loses track of which key holds which value. Scramble the key, combine it with the value, and scramble again.";
  if (entries.every(([key]) => collide([[key, 0]], [])))
    return "An entry that holds 0 leaves no mark on the fingerprint.";
  const isSingle = a.length === 1 && b.length === 1;
  if (isSingle && a[0][1] === b[0][1] && collide([[a[0][0], 77]], [[b[0][0], 77]]))
    return "Different keys leave the same mark, whatever they hold. Use the whole key.";
  // Single entries whose keys and values both differ a little.
  const cancels = (stem: string): boolean =>
    ["bc", "cd"].some(([first, second]) =>
      range(8).some(
        (value) => value !== 4 && collide([[stem + first, 4]], [[stem + second, value]]),
      ),
    );
  return ["", "k", "nut"].every(cancels)
    ? "A change in the key can cancel a change in the value. Scramble the key before they meet."
    : undefined;
}
