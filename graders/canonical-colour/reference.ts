import { canonical, distance } from "./colours.ts";
import type { Snap } from "./snaps.ts";

/** The canonical forms of all the nearest colours, least first. */
export function nearest([colour, palette]: Snap): string[] {
  const least = Math.min(...palette.map((other) => distance(colour, other)));
  return palette
    .filter((other) => distance(colour, other) === least)
    .map(canonical)
    .sort();
}
