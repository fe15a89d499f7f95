import type { Triple } from "samekey/laws";
import { Point } from "../../exercises/point-equals/solution.ts";
import { explainMerge } from "../support/merges.ts";
import type { Place } from "../support/near-misses.ts";

export const samePlace = (a: Place, b: Place): boolean => a[0] === b[0] && a[1] === b[1];
const ask = (a: Place, b: Place): unknown => new Point(...a).equals(new Point(...b));

export function explainChange([first, second]: Triple<Place>): string | undefined {
  const [a, b] = [new Point(...first), new Point(...second)];
  const coordinates = (): string => [a.x, a.y, b.x, b.y].join();
  const before = coordinates();
  a.equals(b);
  return coordinates() === before
    ? undefined
    : "Calling `equals` changes the coordinates of a point. It must only read them.";
}

export function explainWrongEquality(places: Triple<Place>): string | undefined {
  const [a, b] = places;
  const change = explainChange(places);
  if (change) return change;
  if (!samePlace(a, b)) return explainMerge(a, b, (p, q) => ask(p, q) === true);
  if (ask(a, b) !== false) return undefined;
  const point = new Point(3, 4);
  if (ask([3, 4], [3, 4]) === false && point.equals(point))
    return "A point equals itself, but not another object with its coordinates. `===` on two objects asks whether they are one object.";
  const nonZero: Place = [a[0] || 3, a[1] || 4];
  return a.includes(0) && ask(nonZero, nonZero) === true && ask([5, 6], [5, 6]) === true
    ? "A coordinate of 0 is treated differently from the others. Compare it with `===` like any other."
    : undefined;
}
