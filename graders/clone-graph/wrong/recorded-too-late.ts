// Fails: Cycles are copied as cycles
// Cause: Copying goes round a cycle again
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
    for (const next of node.neighbours) copy.neighbours.push(copyOf(next));
    copies.set(node, copy);
    return copy;
  }

  return copyOf(start);
}
