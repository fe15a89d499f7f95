// Fails: Points at the same place each count
// Cause: The count goes wrong only when points share
type Point = [x: number, y: number];

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function direction(dx: number, dy: number): string {
  const divisor = gcd(Math.abs(dx), Math.abs(dy)) * Math.sign(dx || dy);
  return `${dx / divisor},${dy / divisor}`;
}

export function mostOnALine(points: Point[]): number {
  let most = 0;
  for (const [x, y] of points) {
    const counts = new Map<string, number>();
    let here = 0;
    for (const [otherX, otherY] of points) {
      if (otherX === x && otherY === y) {
        here = 1;
      } else {
        const key = direction(otherX - x, otherY - y);
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
    most = Math.max(most, here + Math.max(0, ...counts.values()));
  }
  return most;
}
