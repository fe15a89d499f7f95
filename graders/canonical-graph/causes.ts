import type { Key } from "samekey/laws";
import { Graph } from "../../exercises/canonical-graph/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import type { Operation } from "./model.ts";

function graphOf(key: (name: string) => Key, ...edges: [string, string][]): Graph<Key> {
  const graph = new Graph<Key>();
  for (const [from, to] of edges) graph.addEdge(key(from), key(to));
  return graph;
}

export const mistakes: Mistake<Operation>[] = [
  {
    after: ["neighbours"],
    shows(key) {
      const graph = graphOf(key);
      graph.neighbours(key("a1"));
      return graph.nodes().includes(key("a1"));
    },
    cause: "Asking for the neighbours of an unknown node adds it to the graph.",
  },
  {
    after: ["neighbours"],
    shows(key) {
      const graph = graphOf(key, ["a", "b1"], ["c", "b2"]);
      return graph.neighbours(key("c"))[0] === key("b2") && !graph.nodes().includes(key("b2"));
    },
    cause:
      "An edge leads to the object that `addEdge` was given, though an equal one came first. Link the stored one.",
  },
  {
    after: ["edge"],
    shows: (key) =>
      !graphOf(key, ["a1", "a2"]).nodes().includes(key("a1")) &&
      graphOf(key, ["b1", "b2"]).nodes().includes(key("b2")) &&
      graphOf(key, ["c", "d1"], ["c", "d2"]).nodes().includes(key("d1")),
    cause: "When `from` and `to` are equal and new, `to` is kept. Store `from` first.",
  },
  {
    twice: ["edge"],
    after: ["neighbours"],
    shows: (key) => graphOf(key, ["a1", "b1"], ["a1", "b1"]).neighbours(key("a1")).length === 2,
    cause: "Adding an edge again lists its target again.",
  },
  {
    after: ["neighbours"],
    shows(key) {
      const graph = graphOf(key, ["a1", "b1"]);
      const leads = (from: string, to: string) => graph.neighbours(key(from)).includes(key(to));
      return leads("a1", "b1") && leads("b1", "a1");
    },
    cause: "An edge can be followed in both directions. It leads only from `from` to `to`.",
  },
  comparesByIdentity((stored, asked) => {
    const graph = new Graph<Key>();
    graph.addEdge(stored, stored);
    return graph.neighbours(asked).length > 0;
  }),
];
