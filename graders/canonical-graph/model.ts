import { Key, type Trial } from "samekey/laws";
import { Graph } from "../../exercises/canonical-graph/solution.ts";
import type { ScriptKeys, Step } from "../support/key-scripts.ts";

export function playBesideModel(
  steps: Step<"edge" | "reuse" | "nodes" | "neighbours">[],
  keys: ScriptKeys,
  trial: Trial,
): void {
  const graph = trial.create("graph", Graph<Key>);
  const firsts = new Map<string, Key>();
  const edges = new Map<string, Set<string>>();
  const latest = new Map<string, Key>();
  const arrive = (id: string, isReused: boolean): Key => {
    const node = (isReused && latest.get(id)) || keys.named(id);
    latest.set(id, node);
    if (!firsts.has(id)) firsts.set(id, node);
    return node;
  };
  for (const [operation, from, to] of steps) {
    if (operation === "edge" || operation === "reuse") {
      const isReused = operation === "reuse";
      trial.invoke(graph, "addEdge", arrive(from, isReused), arrive(to, isReused));
      edges.set(from, (edges.get(from) ?? new Set<string>()).add(to));
      keys.replayEqualPair(to);
    } else if (operation === "nodes") {
      trial.invoke(graph, "nodes").toHaveMembers([...firsts.values()]);
    } else {
      const ids = [...(edges.get(from) ?? [])];
      const result = trial.invoke(graph, "neighbours", keys.inline(from));
      keys.expectAll(result, ids);
      result.toHaveMembers(
        ids.map((id) => firsts.get(id)),
        {
          cause: "The neighbour is equal to the node, but is a later object. Link the stored one.",
        },
      );
    }
  }
}
