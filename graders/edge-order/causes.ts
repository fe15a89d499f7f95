import { INT32_MAX, INT32_MIN, type Triple } from "samekey/laws";
import { compareEdges } from "../../exercises/edge-order/solution.ts";
import { agreedSign } from "../support/comparators.ts";
import { type Edge, edge } from "./inputs.ts";
import { decidingField, expectedOrder, type Field, FIELDS } from "./reference.ts";

const isRight = (a: Edge, b: Edge): boolean =>
  agreedSign(compareEdges, a, b) === expectedOrder(a, b);

/** The answer's order for two edges that have `x` and `y` in `field`, and 0 elsewhere. */
const orderAlone = (field: Field, x: number, y: number): number | undefined =>
  agreedSign(compareEdges, { ...edge(0, 0, 0), [field]: x }, { ...edge(0, 0, 0), [field]: y });

export function explainWrongOrder([a, b]: Triple<Edge>): string | undefined {
  if (a.weight === 0 && b.weight === 0 && !Object.is(a.weight, b.weight)) {
    if (isRight({ ...a, weight: 0 }, { ...b, weight: 0 }))
      return "0 and -0 are treated as different weights. `<` and `===` take them for the same.";
  }
  const field = decidingField(a, b);
  if (!field) {
    return isRight(edge(1, 2, 3), edge(1, 2, 3))
      ? undefined
      : "An edge does not tie with its own copy. When all three fields match, return 0.";
  }
  const [low, high] = [Math.min(a[field], b[field]), Math.max(a[field], b[field])];
  if (orderAlone(field, low, high) !== -1) return explainField(field, low, high);

  if (isRight(a, { ...a, [field]: b[field] })) {
    return `A later field changes the result although the ${field}s differ. Move on to the next field only after a tie.`;
  }
  const earlier = FIELDS.slice(0, FIELDS.indexOf(field)).filter((other) => a[other] !== 0);
  const zeros = Object.fromEntries(earlier.map((other) => [other, 0]));
  return earlier.length > 0 && isRight({ ...a, ...zeros }, { ...b, ...zeros })
    ? `The order is right when the earlier fields are 0, but not at these equal values. Compare each field by itself.`
    : undefined;
}

/** Why two values of one field are misordered even when nothing else differs. */
function explainField(field: Field, low: number, high: number): string | undefined {
  const [actual, plain] = [orderAlone(field, low, high), orderAlone(field, 1, 2)];
  if (plain === 0 && actual === 0 && orderAlone(field, 1, 9_000) === 0)
    return `Edges that differ only in their ${field} tie.`;
  if (plain === 1 && actual === 1)
    return `The larger ${field} is put first. Return a negative number when a's is smaller.`;
  if (plain !== -1) return undefined;
  if (actual === 0 && high - low < 1)
    return "Weights this close are treated as equal. Any difference counts, however small.";
  if (actual === 1 && orderAlone(field, 2, 10) === 1)
    return `The ${field}s are ordered like text: 10 is put before 2.`;
  const wraps =
    orderAlone(field, INT32_MIN, INT32_MAX) === 1 && orderAlone(field, 0, INT32_MAX) === -1;
  return wraps && high - low >= 2 ** 31
    ? "A difference that does not fit in 32 bits gets the wrong sign. Compare with `<` and `>`."
    : undefined;
}
