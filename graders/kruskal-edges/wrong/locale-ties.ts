// Fails: Edges are taken in the stated order
// Cause: Names are put in the order that `localeCompare`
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

  const network: Edge[] = [];
  for (const edge of inOrder(edges)) {
    const [a, b] = [leader(edge.from), leader(edge.to)];
    if (a === b) continue;
    links.set(a, b);
    network.push(edge);
  }
  return network;
}

function inOrder(edges: readonly Edge[]): Edge[] {
  return edges.toSorted(
    (a, b) =>
      compare(a.cost, b.cost) ||
      lesser(a).localeCompare(lesser(b)) ||
      greater(a).localeCompare(greater(b)),
  );
}

function lesser(edge: Edge): string {
  return edge.from < edge.to ? edge.from : edge.to;
}

function greater(edge: Edge): string {
  return edge.from < edge.to ? edge.to : edge.from;
}

function compare<T extends number | string>(x: T, y: T): number {
  if (x < y) return -1;
  return x > y ? 1 : 0;
}
