import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { Graph } from "../../exercises/canonical-graph/solution.ts";
import { checkManyKeys, startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts, checkSideBySide } from "../support/key-scripts.ts";
import { graph, type Operation } from "./model.ts";
import { askWhileLoading, fanOut, loadAndAsk } from "./workloads.ts";

const EVERYTHING: Operation[] = ["edge", "neighbours", "edge", "neighbours", "nodes"];

it("Each graph has its own nodes", () => {
  checkOwnState(
    (trial, name) => trial.create(name, Graph<Key>),
    (trial, made, keys) => trial.invoke(made, "addEdge", keys.inline("x"), keys.inline("y")),
    (trial, made) =>
      trial.step(
        () => `${trial.code(made)}.nodes().length`,
        () => made.nodes().length,
      ),
  );
  checkSideBySide(graph, EVERYTHING);
});

it("nodes lists the first object for each node", () => {
  checkScripts(graph, {
    operations: ["edge", "nodes"],
    examples: ["nodes; edge a b; nodes; edge b a; edge c b; nodes", "edge a a; nodes"],
  });
});

it("neighbours lists the first object for each target, once", () => {
  checkScripts(graph, {
    operations: ["edge", "neighbours"],
    walks: 16,
    examples: [
      "edge a b; edge c b; neighbours c; neighbours b; edge b a; neighbours b",
      "edge a a; neighbours a",
      "edge a b; edge a1 c; edge a1 a1; neighbours a; edge a b1; edge c b1; neighbours c",
      "edge a b; neighbours a1; edge a c; neighbours a1",
      "edge a b; edge a b; edge a c; neighbours a",
    ],
  });
  checkManyKeys(fanOut);
});

it("Asking about a node does not add it", () => {
  checkScripts(graph, {
    operations: EVERYTHING,
    walks: 16,
    examples: [
      "neighbours a; nodes; edge b a; nodes; neighbours b",
      "neighbours a1; edge a b; neighbours a1; nodes",
    ],
  });
});

it("Nodes that share a hash code stay apart", () => {
  checkScripts(graph, {
    operations: EVERYTHING,
    colliding: true,
    walks: 20,
    examples: [
      "edge a b; nodes; edge a c; edge c b; neighbours a; neighbours b; neighbours c; neighbours d; nodes",
    ],
  });
  checkManyKeys(fanOut, { colliding: true });
});

it("An operation does not scan the nodes", () => {
  const options = { breaks: "The graph slows down as it grows." };
  once((trial) => loadAndAsk(startWorkload(trial), trial), options);
  once((trial) => askWhileLoading(startWorkload(trial), trial), options);
});
