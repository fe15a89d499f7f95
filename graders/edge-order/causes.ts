import type { Triple } from "samekey/laws";
import { compareEdges } from "../../exercises/edge-order/solution.ts";
import type { Edge } from "./inputs.ts";
import { FIELDS, decidingField } from "./reference.ts";

export function explainWrongOrder([a, b]: Triple<Edge>): string | undefined {
  const field = decidingField(a, b);
  const result = compareEdges({ ...a }, { ...b });
  if (a.weight === b.weight && !Object.is(a.weight, b.weight)) {
    return "0 and -0 are the same weight. `Object.is` tells them apart; `<` and `===` do not.";
  }
  if (!field) return "When all three fields match, return 0.";
  const gap = Math.abs(a[field] - b[field]);
  if (gap < 1)
    return "The weights are close, but not equal. Rounding, `| 0` or a tolerance loses the difference.";
  if (gap === Infinity) return undefined;
  if (gap >= 2 ** 31)
    return "The difference does not fit in 32 bits, so `| 0` spoils it. Compare with `<` and `>`.";
  if (result === 0)
    return `The ${field} is never compared, or is lost in arithmetic with another field.`;
  if (a[field] < b[field] !== String(a[field]) < String(b[field])) {
    return 'Numbers may be compared as text, in which "10" comes before "2".';
  }
  const later = FIELDS.slice(FIELDS.indexOf(field) + 1);
  return later.some((other) => a[other] !== b[other])
    ? `A later field outweighs the ${field}. Compare one field at a time, and move on only after a tie.`
    : `The smaller ${field} comes first: the result is negative when it is a's.`;
}
