// Fails: One edge is kept for each source and destination
// Cause: A repeat is recognised only when its weight
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<string>();
  const kept: Edge[] = [];
  for (const edge of edges) {
    const road = JSON.stringify(edge);
    if (seen.has(road)) continue;
    seen.add(road);
    kept.push(edge);
  }
  return kept;
}
