// Fails: Equal nodes get separate copies
// Cause: Two different nodes with one label share
import { HashMap } from "samekey/collections";

export interface GraphNode {
  readonly label: string;
  readonly neighbours: GraphNode[];
  /** A new node with the same label and no neighbours. */
  copyAlone(): GraphNode;
  equals(other: unknown): boolean;
  hashCode(): number;
}

export function cloneGraph(start: GraphNode): GraphNode {
  const copies = new HashMap<GraphNode, GraphNode>();

  function copyOf(node: GraphNode): GraphNode {
    const known = copies.get(node);
    if (known) return known;

    const copy = node.copyAlone();
    copies.put(node, copy);
    for (const next of node.neighbours) copy.neighbours.push(copyOf(next));
    return copy;
  }

  return copyOf(start);
}
