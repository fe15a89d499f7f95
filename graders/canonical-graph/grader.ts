import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { Graph } from "../../exercises/canonical-graph/solution.ts";
import { startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts } from "../support/key-scripts.ts";
import { playBesideModel } from "./model.ts";

it("Each graph has its own nodes", () => {
  checkOwnState(
    (trial, name) => trial.create(name, Graph<Key>),
    (trial, graph) =>
      trial.invoke(graph, "addEdge", trial.inline(Key, "a", 1), trial.inline(Key, "b", 2)),
    (trial, graph) =>
      trial.step(
        () => `${trial.code(graph)}.nodes().length`,
        () => graph.nodes().length,
      ),
  );
});

it("nodes lists the first object for each node", () => {
  checkScripts(playBesideModel, {
    operations: ["edge", "reuse", "nodes"],
    examples: ["nodes; edge a b; nodes; edge b a; edge c b; nodes", "edge a a; nodes"],
    breaks: "A node is missing, or is replaced by a copy without its marks.",
    cause: "Store `from` and then `to`, each only if no equal node is there.",
  });
});

it("neighbours lists the first object for each target, once", () => {
  checkScripts(playBesideModel, {
    operations: ["edge", "reuse", "neighbours"],
    examples: [
      "edge a b; edge c b; neighbours c; neighbours b; edge b a; neighbours b",
      "edge a a; neighbours a",
      "edge a b; edge a c; reuse a a; neighbours a; edge a b; reuse c b; neighbours c",
      "edge a b; neighbours a; edge a c; neighbours a",
      "edge a b; edge a b; edge a c; neighbours a",
    ],
    breaks: "A search follows the wrong edges, or marks a copy and visits the node again.",
  });
});

it("Asking about a node does not add it", () => {
  checkScripts(playBesideModel, {
    operations: ["edge", "neighbours", "nodes"],
    examples: ["neighbours a; nodes; edge b a; nodes; neighbours b"],
    breaks: "An object made only for a query becomes a node.",
  });
});

it("Nodes that share a hash code stay apart", () => {
  checkScripts(playBesideModel, {
    operations: ["edge", "neighbours", "nodes"],
    colliding: true,
    examples: [
      "edge a b; nodes; edge a c; edge c b; neighbours a; neighbours b; neighbours c; neighbours d; nodes",
    ],
    breaks: "Two different nodes are merged.",
  });
});

it("An operation does not scan the nodes", () => {
  once(
    (trial) => {
      const graph = trial.create("graph", Graph<Key>);
      const { key, cheap, cheapAndTrue } = startWorkload(trial);
      cheap("graph.addEdge(key(i), key(i + 1))", (i) => graph.addEdge(key(i), key(i + 1)));
      cheapAndTrue(
        "graph.neighbours(key(i)).length === 1",
        (i) => graph.neighbours(key(i)).length === 1,
      );
      cheap("graph.addEdge(key(i), key(i + 1))", (i) => graph.addEdge(key(i), key(i + 1)));
      cheapAndTrue(
        "graph.neighbours(key(~i)).length === 0",
        (i) => graph.neighbours(key(~i)).length === 0,
      );
    },
    {
      breaks: "Loading a graph takes time in proportion to the square of its size.",
      cause: "Keep the stored object in a map's value, where `get` can return it.",
    },
  );
});
