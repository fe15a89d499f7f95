// Fails: Distant points are judged exactly
// Cause: Small layouts are judged rightly, but
type Point = [x: number, y: number];

const MODULUS = 1_000_000_007n;

const times = (a: number, b: number): bigint => (BigInt(a) * BigInt(b)) % MODULUS;

function collinear([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): boolean {
  return (times(bx - ax, cy - ay) - times(by - ay, cx - ax)) % MODULUS === 0n;
}

export function mostOnALine(points: Point[]): number {
  let best = 0;
  points.forEach((a, i) => {
    for (const b of points.slice(i + 1)) {
      if (a[0] === b[0] && a[1] === b[1]) continue;
      best = Math.max(best, points.filter((c) => collinear(a, b, c)).length);
    }
  });
  // With no two different places, all the points share every line through them.
  return best || points.length;
}
