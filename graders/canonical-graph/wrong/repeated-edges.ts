// Fails: neighbours lists the first object for each target, once
// Cause: Adding an edge again lists its target
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Vertex<N> {
  readonly node: N;
  readonly neighbours: N[];
}

export class Graph<N extends Hashable> {
  readonly #vertices = new HashMap<N, Vertex<N>>();

  addEdge(from: N, to: N): void {
    const source = this.#vertexFor(from);
    const target = this.#vertexFor(to);
    source.neighbours.push(target.node);
  }

  nodes(): N[] {
    return [...this.#vertices.keys()];
  }

  neighbours(node: N): N[] {
    return [...(this.#vertices.get(node)?.neighbours ?? [])];
  }

  #vertexFor(node: N): Vertex<N> {
    return this.#vertices.computeIfAbsent(node, () => ({ node, neighbours: [] }))!;
  }
}
