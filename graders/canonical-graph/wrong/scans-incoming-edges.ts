// Fails: An operation does not scan the nodes
// Cause: Most of the calls are to `equals`
import { HashMap } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

interface Vertex<N> {
  readonly node: N;
  readonly sources: N[];
  readonly targets: N[];
}

export class Graph<N extends Hashable> {
  readonly #vertices = new HashMap<N, Vertex<N>>();

  #vertex(node: N): Vertex<N> {
    let vertex = this.#vertices.get(node);
    if (vertex === undefined) {
      vertex = { node, sources: [], targets: [] };
      this.#vertices.put(node, vertex);
    }
    return vertex;
  }

  addEdge(from: N, to: N): void {
    const source = this.#vertex(from);
    const target = this.#vertex(to);
    if (target.sources.some((known) => known.equals(from))) return;
    target.sources.push(source.node);
    source.targets.push(target.node);
  }

  nodes(): N[] {
    return [...this.#vertices.keys()];
  }

  neighbours(node: N): N[] {
    return [...(this.#vertices.get(node)?.targets ?? [])];
  }
}
