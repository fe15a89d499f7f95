// Fails: One edge is kept for each source and destination
// Cause: A large number hides the other
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<string>();
  const kept: Edge[] = [];
  for (const edge of edges) {
    const road = String(edge.source * 2 ** 32 + edge.destination);
    if (seen.has(road)) continue;
    seen.add(road);
    kept.push(edge);
  }
  return kept;
}
