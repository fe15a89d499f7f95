// Fails: With equal weights, the smaller source comes first
// Cause: A difference that does not fit in 32 bits
export interface Edge {
  readonly source: number;
  readonly destination: number;
  readonly weight: number;
}

export function compareEdges(a: Edge, b: Edge): number {
  return a.weight - b.weight || (a.source - b.source) | 0 || a.destination - b.destination;
}
