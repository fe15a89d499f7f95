// Fails: The result is a number, never NaN
// Cause: NaN comes from Infinity − Infinity
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  const gap = a.weight - b.weight;
  if (gap !== 0) return gap;
  return a.source - b.source || a.destination - b.destination;
}
