import {
  checkArgumentsUnchanged,
  fc,
  fewerItems,
  forAll,
  once,
  shrinkParts,
  type Trial,
} from "samekey/laws";
import { it } from "vitest";
import { dedupeEdges, type Edge } from "../../exercises/dedupe-edges/solution.ts";
import { explainChoice, explainLostRoad, explainRepeat } from "./causes.ts";
import { confusableLists, edge, examples, lists, roadOf } from "./inputs.ts";

const firstOfEach = (edges: Edge[]): Edge[] =>
  [...Map.groupBy(edges, roadOf).values()].map((group) => group[0]);

/** Gives each object a name, so that a result shows which ones it holds. */
function defineEdges(trial: Trial, edges: Edge[]): Edge[] {
  [...new Set(edges)].forEach((item, index) => trial.define(`edge${index + 1}`, item));
  return [...edges];
}

it("One edge is kept for each source and destination", () => {
  const fixed = [...examples, ...confusableLists];
  forAll(
    lists,
    (edges, trial) => {
      const roads = new Set(edges.map(roadOf));
      const result = trial.call(dedupeEdges, defineEdges(trial, edges));
      const items = result.toSatisfy(
        (value) =>
          Array.isArray(value) && [...value].every((item) => typeof item?.source === "number"),
        "an array of edges",
      );
      const kept = Map.groupBy(items, roadOf);
      for (const road of roads) {
        const count = kept.get(road)?.length ?? 0;
        if (count === 1) continue;
        result.toSatisfy(
          () => false,
          `one edge ${road}`,
          () =>
            count === 0
              ? { breaks: "The network loses a road.", cause: explainLostRoad(edges, road) }
              : { breaks: "The network counts a road twice.", cause: explainRepeat(edges, road) },
        );
      }
      result.toSatisfy(() => kept.size === roads.size, "only the roads in the list");
    },
    {
      runs: fixed.length + 40,
      examples: fixed,
      shrink: fewerItems,
      breaks: "The result is not the network that was surveyed.",
    },
  );
});

it("The first object of each is kept, in order", () => {
  const breaks = "Code that relies on which objects are kept, and on their order, goes wrong.";
  forAll(
    lists,
    (edges, trial) => {
      const expected = firstOfEach(edges);
      trial.call(dedupeEdges, defineEdges(trial, edges)).toSatisfy(
        (kept) => holdsExactly(kept, expected),
        trial.code(expected),
        (kept) => ({ cause: explainChoice(edges, expected, kept) }),
      );
    },
    { runs: examples.length + 40, examples, shrink: fewerItems, breaks },
  );
  once(
    (trial) => {
      const [a, b, c] = defineEdges(trial, [edge(1, 2), edge(3, 4), edge(1, 2, 9)]);
      const edges = trial.define("edges", [a, b, c]);
      const expectKept = (...expected: Edge[]): Edge[] => {
        const result = trial.call(dedupeEdges, edges);
        result.toSatisfy((kept) => holdsExactly(kept, expected), trial.code(expected));
        return result.as("kept");
      };
      const first = expectKept(a, b);
      trial.run("edges.reverse()", () => edges.reverse());
      expectKept(c, b);
      trial
        .step("kept", () => [...first])
        .toSatisfy((kept) => holdsExactly(kept, [a, b]), trial.code([a, b]), {
          cause: "A later call changes the array that an earlier call returned.",
        });
    },
    { breaks },
  );
});

it("The input is left as it was", () => {
  checkArgumentsUnchanged(dedupeEdges, fc.tuple(lists), {
    runs: examples.length + 15,
    examples: examples.map((edges): [Edge[]] => [edges]),
    shrink: shrinkParts({ 0: fewerItems }),
  });
});

function holdsExactly(kept: Edge[], expected: Edge[]): boolean {
  return (
    Array.isArray(kept) &&
    kept.length === expected.length &&
    expected.every((item, index) => kept[index] === item)
  );
}
