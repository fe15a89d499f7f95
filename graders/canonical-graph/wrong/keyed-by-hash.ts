// Fails: Nodes that share a hash code stay apart
// Cause: The same steps work when no hash code is shared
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
  readonly #vertices = new HashMap<number, Vertex<N>>();

  addEdge(from: N, to: N): void {
    const source = this.#vertexFor(from);
    const target = this.#vertexFor(to);
    source.neighbours.add(target.node);
  }

  nodes(): N[] {
    return [...this.#vertices.values()].map((vertex) => vertex.node);
  }

  neighbours(node: N): N[] {
    return [...(this.#vertices.get(node.hashCode())?.neighbours ?? [])];
  }

  #vertexFor(node: N): Vertex<N> {
    return this.#vertices.computeIfAbsent(node.hashCode(), () => ({
      node,
      neighbours: new HashSet<N>(),
    }))!;
  }
}
