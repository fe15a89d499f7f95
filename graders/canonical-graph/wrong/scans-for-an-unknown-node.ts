// Fails: An operation does not scan the nodes
// Cause: Most of the calls are to `equals`
import { HashMap, HashSet } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Vertex<N> {
  readonly node: N;
  readonly neighbours: HashSet<N>;
}

export class Graph<N extends Hashable> {
  readonly #vertices = new HashMap<N, Vertex<N>>();

  addEdge(from: N, to: N): void {
    const source = this.#vertexFor(from);
    const target = this.#vertexFor(to);
    source.neighbours.add(target.node);
  }

  nodes(): N[] {
    return [...this.#vertices.keys()];
  }

  neighbours(node: N): N[] {
    const vertex =
      this.#vertices.get(node) ??
      [...this.#vertices.values()].find((other) => other.node.equals(node));
    return [...(vertex?.neighbours ?? [])];
  }

  #vertexFor(node: N): Vertex<N> {
    return this.#vertices.computeIfAbsent(node, () => ({ node, neighbours: new HashSet<N>() }))!;
  }
}
