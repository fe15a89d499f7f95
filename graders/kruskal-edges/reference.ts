import type { Edge } from "./inputs.ts";

export const townsOf = ({ from, to }: Edge): string[] => (from < to ? [from, to] : [to, from]);

function precedes(a: Edge, b: Edge): boolean {
  if (a.cost !== b.cost) return a.cost < b.cost;
  const [x, y] = [townsOf(a), townsOf(b)];
  return x[0] === y[0] ? x[1] < y[1] : x[0] < y[0];
}

export const inOrder = (edges: Edge[]): Edge[] =>
  edges.toSorted((a, b) => (precedes(a, b) ? -1 : Number(precedes(b, a))));

/** The edges that are taken when they are considered in the given order. */
export function takenFrom(edges: Edge[]): Edge[] {
  const groups = new Map<string, string[]>();
  const groupOf = (town: string): string[] =>
    groups.get(town) ?? groups.set(town, [town]).get(town)!;
  return edges.filter(({ from, to }) => {
    const [small, large] = [groupOf(from), groupOf(to)].sort((a, b) => a.length - b.length);
    if (small === large) return false;
    large.push(...small);
    for (const town of small) groups.set(town, large);
    return true;
  });
}

export const referenceNetwork = (edges: Edge[]): Edge[] => takenFrom(inOrder(edges));
