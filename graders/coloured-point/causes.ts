import type { Triple } from "samekey/laws";
import { ColouredPoint, Point } from "../../exercises/coloured-point/solution.ts";
import { explainMerge } from "../support/merges.ts";
import { type Descent, type Fields, same } from "./points.ts";

const build = ([x, y, colour]: Fields): Point =>
  colour === null ? new Point(x, y) : new ColouredPoint(x, y, colour);
const ask = (a: Fields, b: Fields): unknown => build(a).equals(build(b));
const merges = (a: Fields, b: Fields): boolean => ask(a, b) === true || ask(b, a) === true;

function explainMixed(plain: Fields, [x, y, colour]: Fields): string | undefined {
  if (plain[0] !== x || plain[1] !== y) return undefined;
  const others = ["teal", "ochre"].map((other): Fields => [x, y, other]);
  const accepts = others.every((other) => ask(plain, other) === true);
  const isAccepted = others.every((other) => ask(other, plain) === true);
  if (accepts && isAccepted)
    return "A plain point and a coloured one accept each other. They must refuse each other, whatever the colour.";
  if (accepts)
    return "A plain point accepts a coloured one, which refuses it. Remember that a coloured point is an `instanceof Point` too.";
  if (isAccepted) return "A coloured point accepts a plain one, which refuses it.";
  return `A plain point is taken to have the colour ${JSON.stringify(colour)}. Any string can be a real colour, so none can stand for having no colour.`;
}

export function explainEquality([a, b]: Triple<Fields>): string | undefined {
  if (same(a, b)) {
    const isRefused = (colour: string | null): boolean =>
      ask([3, 4, colour], [3, 4, colour]) === false;
    return a[2] !== null && ask(a, b) === false && isRefused("teal") && !isRefused(null)
      ? "Equal coloured points refuse each other, though equal plain ones do not. If ColouredPoint calls `super.equals`, that method must not refuse every coloured point."
      : undefined;
  }
  if (!merges(a, b)) return undefined;
  if (a[2] === b[2])
    return explainMerge([a[0], a[1]], [b[0], b[1]], (p, q) => merges([...p, a[2]], [...q, a[2]]));
  if (a[2] === null) return explainMixed(a, b);
  if (b[2] === null) return explainMixed(b, a);
  if (a[0] !== b[0] || a[1] !== b[1]) return undefined;
  return merges([3, 4, "teal"], [3, 4, "ochre"])
    ? "Coloured points in one place are equal even when their colours have nothing in common."
    : "Two colours that differ are taken for one. Compare them with `===`.";
}

export function explainDescent(
  [a, b, ...shape]: Descent,
  passes: (other: Descent) => boolean,
): string | undefined {
  if (!passes([a, b, 0, 0, false])) return undefined;
  if (shape[0] > 1 && passes([a, b, 1, 0, false]) && passes([a, b, 1, 1, true]))
    return "A direct subclass counts as its parent, but a subclass of that subclass does not.";
  return same(a, b)
    ? "These points are equal as a Point or a ColouredPoint, but not when a subclass comes in. The exact class must not count."
    : "These points differ as a Point or a ColouredPoint, but are equal when a subclass comes in.";
}
