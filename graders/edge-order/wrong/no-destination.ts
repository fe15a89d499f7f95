// Fails: With equal weights and sources, the smaller destination comes first
// Cause: Edges that differ only in their destination tie
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  return a.weight - b.weight || a.source - b.source;
}
