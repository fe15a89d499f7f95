import { forAll, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { cheapestNetwork } from "../../exercises/kruskal-edges/solution.ts";
import { type Edge, edge, graphs, edgePairs } from "./inputs.ts";
import { referenceNetwork } from "./reference.ts";

function checkOrder(edges: Edge[], trial: Trial): void {
  const expected = referenceNetwork(edges).map((taken) => edges.indexOf(taken));
  const network = trial.call(cheapestNetwork, edges).as("network");
  trial
    .step("network.map((edge) => edges.indexOf(edge))", () =>
      network.map((taken) => edges.indexOf(taken)),
    )
    .toEqual(expected, (indexes) => ({
      cause: indexes.includes(-1)
        ? "Return the edge objects that you were given, not copies."
        : "Compare cost, then the lesser name, then the greater name, each with `<` and `>`. Complete ties keep their order.",
    }));
}

it("The network joins what can be joined, at the least cost", () => {
  forAll(
    graphs,
    (input, trial) => {
      const costs = referenceNetwork(input).map(({ cost }) => cost);
      const network = trial.call(cheapestNetwork, trial.define("edges", input)).as("network");
      trial
        .step("network.map((edge) => edge.cost)", () => network.map(({ cost }) => cost))
        .toHaveMembers(costs, (actual) => ({
          cause:
            actual.length < costs.length
              ? "An edge was lost. A set drops an edge that ties with, or has the same key as, another."
              : undefined,
        }));
    },
    {
      runs: 60,
      examples: [
        [],
        [edge("a", "a")],
        [edge("a", "b"), edge("b", "c")],
        [edge("a", "b", 10), edge("b", "a", 2)],
        [edge("a", "b", 0.5), edge("b", "a", 0.25)],
        [edge("a", "bc"), edge("ab", "c")],
        [edge("a", ""), edge("a", "", 2)],
      ],
      breaks: "A town is cut off, or the network costs more than it needs to.",
    },
  );
});

it("Edges are taken in the stated order", () => {
  const breaks = "Two machines with the same edges build different networks.";
  forAll(graphs, (input, trial) => checkOrder(trial.define("edges", input), trial), {
    runs: edgePairs.length * 2 + 60,
    examples: [...edgePairs.flatMap((pair) => [pair, pair.toReversed()])],
    breaks,
  });
  once(
    (trial) => {
      const road = Array.from({ length: 300 }, (_, i) => edge(`t${i}`, `t${i + 1}`, i % 4));
      checkOrder(
        trial.define(
          "edges",
          road,
          "Array.from({ length: 300 }, (_, i) => ({ from: `t${i}`, to: `t${i + 1}`, cost: i % 4 }))",
        ),
        trial,
      );
    },
    { breaks },
  );
});

it("Each call reads the edges afresh and leaves them alone", () => {
  once(
    (trial) => {
      const edges = trial.define("edges", [edge("c", "b", 2), edge("b", "a", 1)]);
      trial.preserving([edges], () => checkOrder(edges, trial));
      const first = trial.call(cheapestNetwork, edges).as("first");
      trial.run("first.pop()", () => first.pop());
      trial.call(cheapestNetwork, edges).toEqual(edges.toReversed());
      trial.run("edges[0].cost = 0", () => (edges[0].cost = 0));
      trial.preserving([edges], () => trial.call(cheapestNetwork, edges).toEqual(edges));
      const single = trial.define("single", [edge("a", "b")]);
      trial
        .step("cheapestNetwork(single) === single", () => cheapestNetwork(single) === single)
        .toBe(false, {
          cause: "Return a new array, so that editing the result leaves the input alone.",
        });
    },
    { breaks: "The caller's edges are rearranged, or the network is built from old costs." },
  );
});
