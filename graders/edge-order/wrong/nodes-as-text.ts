// Fails: With equal weights, the smaller source comes first
// Cause: The sources are ordered like text
// Cause: The destinations are ordered like text
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  return (
    a.weight - b.weight ||
    `${a.source},${a.destination}`.localeCompare(`${b.source},${b.destination}`)
  );
}
