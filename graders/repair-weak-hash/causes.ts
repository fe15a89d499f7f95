import { hashTile } from "../../exercises/repair-weak-hash/solution.ts";
import type { Position } from "./grids.ts";

type Move = (x: number, y: number) => Position;

const SAMPLES: Position[] = [
  [3, 5],
  [17, 40],
  [-9, 2],
  [1_234, 77],
  [6, -801],
];

/** Whether `move` leaves these bits of the hash code alone, wherever it starts. */
const ignores = (move: Move, bits = -1): boolean =>
  SAMPLES.every(([x, y]) => ((hashTile(x, y) ^ hashTile(...move(x, y))) & bits) === 0);

export function explainUnsteady(): string | undefined {
  return SAMPLES.every((position) => hashTile(...position) !== hashTile(...position))
    ? "Even two calls in a row disagree, so the hash depends on something besides x and y."
    : undefined;
}

export function explainCollision([[x1, y1], [x2, y2]]: Position[]): string | undefined {
  if (ignores((x, y) => [x + 1, y]) || ignores((x, y) => [x, y + 1]))
    return "Changing a coordinate by 1 leaves the hash code as it was. Every bit of both must count.";
  if (ignores((x, y) => [x ^ y, 0]))
    return "The hash code depends only on `x ^ y`, and mixing afterwards cannot restore what that loses. Mix one coordinate first.";
  if (ignores((x, y) => [y, x]))
    return "Swapping x and y gives the same hash code. Treat them differently: mix one first, then add the other.";
  const [dx, dy] = [x2 - x1, y2 - y1];
  if (!ignores((x, y) => [x + dx, y + dy])) return undefined;
  return (dx === 0 || dy === 0) && (dx + dy) % 65_536 === 0
    ? "The high bits of a coordinate are lost, and this grid differs only in those."
    : `A change in x can cancel a change in y: moving by (${dx}, ${dy}) keeps the hash code. Mix one coordinate before you add the other.`;
}

export function explainCrowd(step: number): string | undefined {
  const staysHigh = [10, 16, 20].every((bit) =>
    ignores((x, y) => [x + 2 ** bit, y + 3 * 2 ** bit], 1023),
  );
  return step >= 256 && staysHigh
    ? "The high bits of the coordinates never reach the lowest ten bits of the hash. Fold them in with `h ^ (h >>> 16)`, between multiplications."
    : undefined;
}
