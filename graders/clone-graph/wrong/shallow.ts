// Fails: The copy has new nodes with the same labels, in order
// Cause: That is a node of the original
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
    for (const next of node.neighbours) copy.neighbours.push(next);
    return copy;
  }

  return copyOf(start);
}
