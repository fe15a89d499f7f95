// Fails: Edges are taken in the stated order
// Cause: Ties are ordered as if the two names
export interface Edge {
  from: string;
  to: string;
  cost: number;
}

export function cheapestNetwork(edges: readonly Edge[]): Edge[] {
  const links = new Map<string, string>();
  const leader = (town: string): string => {
    const next = links.get(town);
    return next === undefined ? town : leader(next);
  };

  return [...edges].sort(byRule).filter((edge) => {
    const [a, b] = [leader(edge.from), leader(edge.to)];
    if (a !== b) links.set(a, b);
    return a !== b;
  });
}

function compare<T extends string | number>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function byRule(a: Edge, b: Edge): number {
  const [p, q] = [[a.from, a.to].sort(), [b.from, b.to].sort()];
  return compare(a.cost, b.cost) || compare(p.join("\0"), q.join("\0"));
}
