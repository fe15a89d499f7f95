// Fails: The first object of each is kept, in order
// Cause: A later edge is kept in place
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  return [...new Map(edges.map((edge) => [`${edge.source},${edge.destination}`, edge])).values()];
}
