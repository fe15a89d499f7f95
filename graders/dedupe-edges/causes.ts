import { dedupeEdges, type Edge } from "../../exercises/dedupe-edges/solution.ts";
import { explainMerge } from "../support/merges.ts";
import type { Place } from "../support/near-misses.ts";
import { edge, roadOf } from "./inputs.ts";

const countKept = (...edges: Edge[]): number => dedupeEdges(edges).length;
const placeOf = ({ source, destination }: Edge): Place => [source, destination];

export function explainLostRoad(edges: Edge[], road: string): string | undefined {
  const lost = edges.find((item) => roadOf(item) === road)!;
  if (countKept({ ...lost }) === 0) {
    return countKept(edge(7_654, 321)) === 1 && countKept(edge(7_654, 321)) === 0
      ? "A road is dropped because an earlier call saw it. Each call must start afresh."
      : undefined;
  }
  const merges = (a: Place, b: Place): boolean => countKept(edge(...a), edge(...b)) === 1;
  const place = placeOf(lost);
  const rival = edges.find((item) => roadOf(item) !== road && merges(placeOf(item), place));
  if (!rival) return undefined;
  return (
    explainMerge(placeOf(rival), place, merges, ["`source`", "`destination`"]) ??
    `Two different roads are taken for one: ${roadOf(rival)} and ${road}.`
  );
}

export function explainRepeat(edges: Edge[], road: string): string | undefined {
  const repeats = edges.filter((item) => roadOf(item) === road);
  if (repeats.length < 2) return undefined;
  const [first] = repeats;
  if (countKept({ ...first }, { ...first }) === 2) {
    return countKept(first, first) === 1
      ? "A repeat is recognised only when it is the very same object. Compare the ends."
      : undefined;
  }
  if (countKept({ ...first }, { ...first, weight: first.weight ^ 1 }) === 2)
    return "A repeat is recognised only when its weight matches too. The weight must not count.";
  return repeats.length < edges.length && countKept(...repeats) === 1
    ? "The repeat is recognised when it stands next to its first, but not among these other edges."
    : undefined;
}

export function explainChoice(edges: Edge[], expected: Edge[], kept: Edge[]): string | undefined {
  const roads = (list: Edge[]): string => list.map(roadOf).sort().join();
  if (roads(kept) !== roads(expected)) return undefined;
  if (kept.some((item) => !edges.includes(item)))
    return "The result holds objects that are not in the list. Return the ones that you were given.";
  return kept.every((item) => expected.includes(item))
    ? "These are the right edges, but their order has changed."
    : "A later edge is kept in place of its road's first.";
}
