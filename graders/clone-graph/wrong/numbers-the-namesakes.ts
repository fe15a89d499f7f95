// Fails: Equal nodes get separate copies
export interface GraphNode {
  readonly label: string;
  readonly neighbours: GraphNode[];
  /** A new node with the same label and no neighbours. */
  copyAlone(): GraphNode;
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function cloneGraph(start: GraphNode): GraphNode {
  const namesakes = new Map<string, GraphNode[]>();
  const uniqueName = (node: GraphNode): string => {
    const group = namesakes.get(node.label) ?? [];
    namesakes.set(node.label, group);
    if (!group.includes(node)) group.push(node);
    const index = group.indexOf(node);
    return index === 0 ? node.label : node.label + index;
  };

  const copies = new Map<string, GraphNode>();
  const visit = (node: GraphNode): GraphNode => {
    const name = uniqueName(node);
    const known = copies.get(name);
    if (known) return known;
    const copy = node.copyAlone();
    copies.set(name, copy);
    for (const next of node.neighbours) copy.neighbours.push(visit(next));
    return copy;
  };
  return visit(start);
}
