import type { Edge } from "./inputs.ts";

function precedes(a: Edge, b: Edge): boolean {
  if (a.cost !== b.cost) return a.cost < b.cost;
  const [x, y] = [a, b].map(({ from, to }) => [from, to].sort());
  return x[0] === y[0] ? x[1] < y[1] : x[0] < y[0];
}

export function referenceNetwork(edges: Edge[]): Edge[] {
  const groups = new Map<string, string[]>();
  return edges
    .toSorted((a, b) => Number(precedes(b, a)) - Number(precedes(a, b)))
    .filter(({ from, to }) => {
      const group = groups.get(from) ?? [from];
      if (group.includes(to)) return false;
      const merged = [...group, ...(groups.get(to) ?? [to])];
      for (const town of merged) groups.set(town, merged);
      return true;
    });
}
