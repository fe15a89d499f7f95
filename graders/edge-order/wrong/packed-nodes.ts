// Fails: With equal weights and sources, the smaller destination comes first
// Cause: The order is right when the earlier fields are 0
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  const pack = (edge: Edge) => edge.source * 2 ** 32 + edge.destination;
  return a.weight - b.weight || pack(a) - pack(b);
}
