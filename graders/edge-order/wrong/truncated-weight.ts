// Fails: The lighter edge comes first
// Cause: Weights this close are treated as equal
// Cause: A difference that does not fit in 32 bits
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  return (a.weight - b.weight) | 0 || a.source - b.source || a.destination - b.destination;
}
