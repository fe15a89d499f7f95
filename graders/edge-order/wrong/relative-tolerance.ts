// Fails: The lighter edge comes first
// Cause: Weights this close are treated as equal
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

function sameWeight(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < Number.EPSILON * Math.min(Math.abs(a), Math.abs(b));
}

export function compareEdges(a: Edge, b: Edge): number {
  if (!sameWeight(a.weight, b.weight)) return a.weight < b.weight ? -1 : 1;
  return a.source - b.source || a.destination - b.destination;
}
