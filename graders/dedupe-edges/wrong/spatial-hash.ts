// Fails: One edge is kept for each source and destination
// Cause: Two different roads are taken for one
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<string>();
  const kept: Edge[] = [];
  for (const edge of edges) {
    const road = String(Math.imul(edge.source, 73856093) ^ Math.imul(edge.destination, 19349663));
    if (seen.has(road)) continue;
    seen.add(road);
    kept.push(edge);
  }
  return kept;
}
