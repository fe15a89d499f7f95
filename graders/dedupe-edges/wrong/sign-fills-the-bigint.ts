// Fails: One edge is kept for each source and destination
// Cause: A negative number hides the other
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}
export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<bigint>();
  return edges.filter((e) => {
    const key = (BigInt(e.source) << 32n) | BigInt(e.destination);
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}
