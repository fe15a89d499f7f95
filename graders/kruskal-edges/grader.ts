import { fewerItems, forAll, forEachCase, once, type Trial } from "samekey/laws";
import { it } from "vitest";
import { cheapestNetwork } from "../../exercises/kruskal-edges/solution.ts";
import { explainChange, explainNetwork, explainStale } from "./causes.ts";
import {
  type Edge,
  edge,
  edgePairs,
  graphs,
  joinedAlike,
  largeInputs,
  smallNetworks,
} from "./inputs.ts";
import { referenceNetwork } from "./reference.ts";

/** A copy of the array is passed, so that sorting it in place fails only the law about that. */
function networkOf(edges: Edge[], trial: Trial): Edge[] {
  return trial.step("cheapestNetwork([...edges])", () => cheapestNetwork([...edges])).as("network");
}

function checkOrder(edges: Edge[], trial: Trial): void {
  const places = (network: Edge[]): number[] => network.map((taken) => edges.indexOf(taken));
  const expected = places(referenceNetwork(edges));
  const network = networkOf(edges, trial);
  trial.step("network.map((edge) => edges.indexOf(edge))", () => places(network)).toEqual(expected);
}

it("The network joins what can be joined, at the least cost", () => {
  const examples = [...smallNetworks, ...joinedAlike];
  forAll(
    graphs,
    (input, trial) => {
      const costs = referenceNetwork(input).map(({ cost }) => cost);
      const network = networkOf(trial.define("edges", input), trial);
      trial
        .step("network.map((edge) => edge.cost)", () => network.map(({ cost }) => cost))
        .toHaveMembers(costs);
    },
    {
      runs: examples.length + 40,
      examples,
      shrink: fewerItems,
      breaks: "The result is not a cheapest network of these towns.",
      cause: explainNetwork,
    },
  );
});

it("Edges are taken in the stated order", () => {
  const breaks = "A machine that follows the stated order gives a different result.";
  const examples = [...edgePairs, ...joinedAlike];
  forAll(graphs, (input, trial) => checkOrder(trial.define("edges", input), trial), {
    runs: examples.length + 40,
    examples,
    shrink: fewerItems,
    breaks,
    cause: explainNetwork,
  });
  forEachCase(
    largeInputs,
    ({ family, length }, trial) => {
      const edges = Array.from({ length }, (_, i) => family.edgeAt(i));
      const code = `Array.from({ length: ${length} }, (_, i) => (${family.code}))`;
      checkOrder(trial.define("edges", edges, code), trial);
    },
    {
      breaks,
      shrink: ({ family, length }) =>
        [length >> 1, length - 16, length - 1]
          .filter((less) => less > 0)
          .map((less) => ({ family, length: less })),
    },
  );
});

it("Each call reads the edges afresh and leaves them alone", () => {
  forAll(
    graphs,
    (input, trial) => {
      const edges = trial.define("edges", input);
      trial.preserving([edges], () => trial.call(cheapestNetwork, edges));
    },
    {
      runs: 20,
      examples: [
        [edge("c", "b", 2), edge("b", "a", 1)],
        [edge("a", "a"), edge("a", "b"), edge("b", "a")],
      ],
      shrink: fewerItems,
      breaks: "The caller's edges change behind its back.",
      cause: explainChange,
    },
  );

  const edits: [code: string, edit: (edges: Edge[], first: Edge[]) => unknown][] = [
    ["first.pop()", (_, first) => first.pop()],
    ["edges[1].cost = 0", (edges) => (edges[1].cost = 0)],
    ['edges[1].from = "1"', (edges) => (edges[1].from = "1")],
    ['edges[1].to = "1"', (edges) => (edges[1].to = "1")],
    ["edges.pop()", (edges) => edges.pop()],
    ["edges[0] = { ...edges[0] }", (edges) => (edges[0] = { ...edges[0] })],
  ];
  forEachCase(
    edits,
    ([code, edit], trial) => {
      const edges = trial.define("edges", [edge("a", "b"), edge("b", "c")]);
      const first = trial.call(cheapestNetwork, edges).as("first");
      trial.run(code, () => edit(edges, first));
      const given = trial.define("given", [...edges], "[...edges]");
      const expected = referenceNetwork(given).map((taken) => given.indexOf(taken));
      trial
        .step("cheapestNetwork(edges).map((edge) => given.indexOf(edge))", () =>
          cheapestNetwork(edges).map((taken) => given.indexOf(taken)),
        )
        .toEqual(expected, () => ({ cause: explainStale(given) }));
    },
    { breaks: "The network is not the right one for the edges as they are now." },
  );

  once(
    (trial) => {
      const edges = trial.define("edges", [edge("a", "b")]);
      trial
        .step("cheapestNetwork(edges) === edges", () => cheapestNetwork(edges) === edges)
        .toBe(false, { cause: "The result is the caller's own array. Return a new one." });
    },
    { breaks: "Editing the result edits the caller's edges." },
  );
  once(
    (trial) => {
      const first = trial.call(cheapestNetwork, []).as("first");
      const added = edge("x", "y");
      trial.run(`first.push(${trial.code(added)})`, () => first.push(added));
      trial.call(cheapestNetwork, []).toEqual([]);
    },
    { breaks: "A later call is wrong once the caller has edited a result." },
  );
});
