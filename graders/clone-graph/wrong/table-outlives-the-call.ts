// Fails: Each call makes a new copy
// Cause: That node belongs to the result of an earlier call
export interface GraphNode {
  readonly label: string;
  readonly neighbours: GraphNode[];
  /** A new node with the same label and no neighbours. */
  copyAlone(): GraphNode;
  equals(other: unknown): boolean;
  hashCode(): number;
}

const copies = new WeakMap<GraphNode, GraphNode>();

export function cloneGraph(start: GraphNode): GraphNode {
  function copyOf(node: GraphNode): GraphNode {
    const known = copies.get(node);
    if (known) return known;

    const copy = node.copyAlone();
    copies.set(node, copy);
    for (const next of node.neighbours) copy.neighbours.push(copyOf(next));
    return copy;
  }

  return copyOf(start);
}
