import { twoOrders } from "../../exercises/break-similarity/solution.ts";
import { keepDistinct } from "./reference.ts";
import type { Request } from "./requests.ts";

export function explainBadReading(reading: unknown): string | undefined {
  if (typeof reading !== "number" || !Number.isFinite(reading)) return undefined;
  return Number.isInteger(reading)
    ? `A reading is out of range: ${reading}.`
    : `A reading has a fraction: ${reading}.`;
}

/** A kept reading, and the only one that it alone shuts out, where a gap 1 wider would keep both. */
function findTouch(readings: number[], tolerance: number): [number, number] | undefined {
  const kept = keepDistinct(readings, tolerance);
  const closeTo = (value: number): number[] =>
    kept.filter((other) => Math.abs(other - value) <= tolerance);
  for (const near of kept) {
    const shutOut = readings.filter(
      (value) => value !== near && closeTo(value).join() === `${near}`,
    );
    if (shutOut.length !== 1 || Math.abs(shutOut[0] - near) !== tolerance) continue;
    const upper = Math.max(near, shutOut[0]);
    const widened = readings.map((value) => (value >= upper ? value + 1 : value));
    if (keepDistinct(widened, tolerance).length > kept.length) return [near, shutOut[0]];
  }
  return undefined;
}

/** Why one of the two orders keeps the wrong number of readings. */
export function explainCount(
  request: Request,
  orders: number[][],
  which: number,
): string | undefined {
  const [tolerance, ...counts] = request;
  const readings = orders[which];
  const keptIn = (list: number[], within = tolerance): number => keepDistinct(list, within).length;
  const kept = keepDistinct(readings, tolerance);

  if (keptIn(orders[0]) === counts[1] && keptIn(orders[1]) === counts[0])
    return "The two orders are the wrong way round. The first must keep `few`.";
  const touch = kept.length < counts[which] ? findTouch(readings, tolerance) : undefined;
  if (touch)
    return `A reading exactly one tolerance from a kept one is still close to it: ${touch[0]} shuts out ${touch[1]}.`;
  const missed = kept.find((value) => kept.includes(value - tolerance - 1));
  if (missed !== undefined && keptIn(readings, tolerance + 1) === counts[which])
    return `Two readings are just too far apart to be close: ${missed - tolerance - 1} and ${missed} are both kept.`;
  if (which === 0) return undefined;

  const keptFor = (many: number): number => keptIn(twoOrders(tolerance, 3, many)[1]);
  return [4, 5, 6].every((many) => keptFor(many) === keptFor(3))
    ? "The second order keeps the same number of readings when only `many` changes."
    : undefined;
}
