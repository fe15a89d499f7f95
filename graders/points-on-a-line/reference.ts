import type { Point } from "./layouts.ts";

export function referenceMost(points: Point[]): number {
  const exact = points.map(([x, y]) => [BigInt(x), BigInt(y)]);
  const counts = exact.flatMap(([ax, ay], index) =>
    exact
      .slice(0, index)
      .filter(([bx, by]) => ax !== bx || ay !== by)
      .map(
        ([bx, by]) =>
          exact.filter(([x, y]) => (bx - ax) * (y - ay) === (by - ay) * (x - ax)).length,
      ),
  );
  return counts.length > 0 ? Math.max(...counts) : points.length;
}
