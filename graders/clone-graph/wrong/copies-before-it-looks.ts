// Fails: A node that is reached twice is copied once
// Cause: `copyAlone` is called for every edge
export interface GraphNode {
  readonly label: string;
  readonly neighbours: GraphNode[];
  copyAlone(): GraphNode;
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function cloneGraph(start: GraphNode): GraphNode {
  const copies = new Map<GraphNode, GraphNode>();

  function copyOf(node: GraphNode): GraphNode {
    const copy = node.copyAlone();
    const known = copies.get(node);
    if (known) return known;

    copies.set(node, copy);
    for (const next of node.neighbours) copy.neighbours.push(copyOf(next));
    return copy;
  }

  return copyOf(start);
}
