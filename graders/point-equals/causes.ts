import type { Triple } from "samekey/laws";
import { Point } from "../../exercises/point-equals/solution.ts";
import type { Place } from "./near-misses.ts";

export const samePlace = (a: Place, b: Place): boolean => a[0] === b[0] && a[1] === b[1];

export function explainWrongEquality([a, b]: Triple<Place>): string | undefined {
  if (samePlace(a, b)) {
    return a.includes(0) && new Point(3, 4).equals(new Point(3, 4))
      ? "A coordinate of 0 is falsy, and cannot be divided by. Compare it with `===` like any other."
      : "Compare the coordinates themselves: `===` on two objects asks whether they are the same object.";
  }
  return "Compare x with x and y with y, and require both. A sum, a packed number or joined digits can be the same for different points.";
}
