// Fails: The first object of each is kept, in order
// Cause: A later call changes the array
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

const kept: Edge[] = [];

export function dedupeEdges(edges: readonly Edge[]): Edge[] {
  const seen = new Set<string>();
  kept.length = 0;
  for (const edge of edges) {
    const road = `${edge.source},${edge.destination}`;
    if (seen.has(road)) continue;
    seen.add(road);
    kept.push(edge);
  }
  return kept;
}
