// Fails: One edge is kept for each source and destination
// Cause: A change in one number cancels
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}
export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<number>();
  return edges.filter((e) => {
    const key = e.source * 1_000_003 + e.destination;
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}
