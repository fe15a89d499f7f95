// Fails: neighbours lists the first object for each target, once
// Cause: An edge leads to the object that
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
    source.neighbours.add(to);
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
