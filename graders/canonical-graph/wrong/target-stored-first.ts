// Fails: nodes lists the first object for each node
// Cause: When `from` and `to` are equal and new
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
    const target = this.#vertexFor(to);
    const source = this.#vertexFor(from);
    source.neighbours.add(target.node);
  }

  nodes(): N[] {
    return [...this.#vertices.keys()];
  }

  neighbours(node: N): N[] {
    return [...(this.#vertices.get(node)?.neighbours ?? [])];
  }

  #vertexFor(node: N): Vertex<N> {
    return this.#vertices.computeIfAbsent(node, () => ({ node, neighbours: new HashSet<N>() }))!;
  }
}
