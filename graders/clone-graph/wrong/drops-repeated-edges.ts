// Fails: A node that is reached twice is copied once
// Cause: An edge that repeats is copied only once
export interface GraphNode {
  readonly label: string;
  readonly neighbours: GraphNode[];
  /** A new node with the same label and no neighbours. */
  copyAlone(): GraphNode;
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function cloneGraph(start: GraphNode): GraphNode {
  const copies = new Map<GraphNode, GraphNode>();

  function copyOf(node: GraphNode): GraphNode {
    const known = copies.get(node);
    if (known) return known;

    const copy = node.copyAlone();
    copies.set(node, copy);
    for (const next of new Set(node.neighbours)) copy.neighbours.push(copyOf(next));
    return copy;
  }

  return copyOf(start);
}
