// Fails: Edges that match in all three fields tie
// Cause: An edge does not tie with its own copy
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  return a.weight - b.weight || a.source - b.source || a.destination - b.destination || 1;
}
