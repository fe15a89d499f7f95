// Fails: The lighter edge comes first
// Cause: Weights this close are treated as equal
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  if (Math.abs(a.weight - b.weight) > Number.EPSILON) return a.weight - b.weight;
  return a.source - b.source || a.destination - b.destination;
}
