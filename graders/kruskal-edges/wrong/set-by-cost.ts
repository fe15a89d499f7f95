// Fails: The network joins what can be joined, at the least cost
// Cause: Only one edge of each cost
import { TreeSet } from "samekey/collections";

export interface Edge {
  from: string;
  to: string;
  cost: number;
}

export function cheapestNetwork(edges: readonly Edge[]): Edge[] {
  // Connected towns lead, link by link, to the same leader.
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
  const sorted = new TreeSet<Edge>((a, b) => a.cost - b.cost);
  sorted.addAll(edges);
  return [...sorted];
}
