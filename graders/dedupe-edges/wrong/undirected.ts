// Fails: One edge is kept for each source and destination
// Cause: The order of the two numbers is lost
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<string>();
  const kept: Edge[] = [];
  for (const edge of edges) {
    const road = [edge.source, edge.destination].sort().join();
    if (seen.has(road)) continue;
    seen.add(road);
    kept.push(edge);
  }
  return kept;
}
