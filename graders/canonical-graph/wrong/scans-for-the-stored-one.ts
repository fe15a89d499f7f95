// Fails: An operation does not scan the nodes
// Cause: Most of the calls are to `equals`
import { HashMap, HashSet } from "samekey/collections";

export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export class Graph<N extends Hashable> {
  readonly #neighbours = new HashMap<N, HashSet<N>>();

  addEdge(from: N, to: N): void {
    this.#neighbours.putIfAbsent(from, new HashSet());
    this.#neighbours.putIfAbsent(to, new HashSet());
    this.#neighbours.get(from)!.add(this.nodes().find((node) => node.equals(to))!);
  }

  nodes(): N[] {
    return [...this.#neighbours.keys()];
  }

  neighbours(node: N): N[] {
    return [...(this.#neighbours.get(node) ?? [])];
  }
}
