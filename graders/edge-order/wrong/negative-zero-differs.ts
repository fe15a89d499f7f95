// Fails: Edges that match in all three fields tie
// Cause: 0 and -0 are treated as different
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  if (!Object.is(a.weight, b.weight)) return a.weight < b.weight ? -1 : 1;
  return a.source - b.source || a.destination - b.destination;
}
