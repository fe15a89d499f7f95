import type { Explanation } from "samekey/laws";
import {
  afterAdding,
  afterRemoving,
  fingerprint,
} from "../../exercises/set-fingerprint/solution.ts";
import { explainGap, explainOrder } from "../support/fingerprint-family.ts";

const PAIRS = [
  [1, 2],
  [7, 300],
  [-5, 41],
];

export const explainReordered = (actual: number, expected: number): Explanation =>
  explainOrder((members) => fingerprint([...members]), PAIRS, actual, expected);

export function explainUpdate(
  update: typeof afterAdding,
  actual: number,
  expected: number,
): string | undefined {
  const gap = explainGap(actual, expected);
  if (gap) return gap;
  const name = update === afterAdding ? "afterAdding" : "afterRemoving";
  const cases = PAIRS.map(([a, b]) => ({ b, small: fingerprint([a]), large: fingerprint([a, b]) }));
  if (cases.every(({ b, large }) => update(large, b) === large))
    return `${name} returns the fingerprint that it was given, unchanged.`;
  const adds = cases.map(({ b, small, large }) => afterAdding(small, b) === large);
  const undoes = cases.map(({ b, small }) => afterRemoving(afterAdding(small, b), b) === small);
  if (undoes.every(Boolean) && !adds.includes(true))
    return "afterAdding and afterRemoving undo each other, but fingerprint combines the members in another way. It must give what adding them one by one gives.";
  if (update !== afterAdding && adds.every(Boolean) && !undoes.includes(true))
    return "afterRemoving does not undo afterAdding. − undoes +, and ^ undoes itself.";
  return undefined;
}

const collide = (a: number[], b: number[]): boolean => fingerprint(a) === fingerprint(b);

export function explainCollision(a: number[], b: number[]): string | undefined {
  if (collide([1], [2]) && collide([3], [40]))
    return "Even sets of one member collide, so the fingerprint loses the members' values.";
  if (collide([1, 4], [2, 3]) && collide([10, 47], [20, 37]))
    return "Sets with the same sum collide. Scramble each member before combining, with both multiplications and shifts.";
  if (collide([1, 2], [5, 6]) && collide([8, 16], [43, 51]))
    return "Sets with the same XOR collide. Scramble each member before combining, with both multiplications and shifts.";
  const isWide = [...a, ...b].every((member) => member % 2 ** 24 === 0);
  const lowBits = [1, 2, 3, 17, -5].map((n) => fingerprint([n * 2 ** 24]) & 0xffffff);
  return isWide && new Set(lowBits).size === 1
    ? "The high bits of a member never reach the low bits of the fingerprint. Use `x ^ (x >>> 16)` between multiplications."
    : undefined;
}

export function explainChange(): string | undefined {
  const members = [2, 3, 1];
  fingerprint(members);
  return members.join() === "1,2,3"
    ? "The array is left sorted. `sort` works in place, and a sum needs no sorting."
    : undefined;
}
