// Fails: neighbours lists the first object for each target, once
// Cause: An edge can be followed in both directions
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
    target.neighbours.add(source.node);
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
