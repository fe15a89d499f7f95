import { copyData } from "samekey/laws";
import { mostOnALine } from "../../exercises/points-on-a-line/solution.ts";
import { distantLayouts, lineLayouts, type Point, repeatedPointLayouts } from "./layouts.ts";
import { referenceMost } from "./reference.ts";

type KeyOf = (dx: number, dy: number) => unknown;

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

function reduced(dx: number, dy: number): number[] {
  const divisor = gcd(dx, dy) * Math.sign(dx || dy);
  return [dx / divisor, dy / divisor];
}

/** Lossy keys for a direction, each with the words for it. */
const MISTAKES: [KeyOf, string][] = [
  [
    (dx, dy) => reduced(dx, dy).map(Math.abs).join(),
    "A direction is confused with its mirror image. Keep the sign of the slope.",
  ],
  [
    (dx, dy) => reduced(dx, dy).join(""),
    "Directions are confused when their digits run together, as (1, 12) and (11, 2) do.",
  ],
  [
    (dx, dy) => (dx === 0 ? "vertical" : dy / dx),
    "Directions are confused when their slopes round to the same number. Use a fraction in lowest terms, or `BigInt`.",
  ],
  [
    (dx, dy) => reduced(dx | 0, dy | 0).join(),
    "The counts are those of differences wrapped to 32 bits. A difference of two int32 values needs 33.",
  ],
  [
    (dx, dy) =>
      reduced(dx, dy)
        .map((part) => part | 0)
        .join(),
    "The counts are those of directions wrapped to 32 bits. Even in lowest terms, a step may need 33.",
  ],
];

function mostBy(keyOf: KeyOf, points: Point[]): number {
  const totals = points.map(([x, y]) => {
    const others = points.filter(([u, v]) => u !== x || v !== y);
    const lines = Map.groupBy(others, ([u, v]) => keyOf(u - x, v - y));
    return (
      points.length - others.length + Math.max(0, ...[...lines.values()].map((line) => line.length))
    );
  });
  return Math.max(0, ...totals);
}

const answerFor = (points: Point[]): number => mostOnALine(copyData(points));
const isRight = (points: Point[]): boolean => answerFor(points) === referenceMost(points);

/** Names a lossy key only if it predicts the answer on these points, and on every fixed layout too. */
export function explainCount(points: Point[]): string | undefined {
  const layouts = [points, ...lineLayouts, ...distantLayouts];
  const mistake = MISTAKES.find(([keyOf]) =>
    layouts.every((layout) => mostBy(keyOf, layout) === answerFor(layout)),
  );
  if (mistake) return mistake[1];
  if (!lineLayouts.every(isRight)) return undefined;

  const places = [...new Map(points.map((point) => [String(point), point])).values()];
  if (places.length < points.length) {
    return isRight(places) && !repeatedPointLayouts.every(isRight)
      ? "The count goes wrong only when points share a place. Such a point has no direction, and is on every line through that place."
      : undefined;
  }
  const isDistant = points.flat().some((value) => Math.abs(value) >= 2 ** 16);
  return isDistant && answerFor(points) > referenceMost(points)
    ? "Small layouts are judged rightly, but here a distant point is counted on a line that it misses. The test for one line must be exact."
    : undefined;
}
