import { checkArgumentsUnchanged, fc, forAll, type Trial } from "samekey/laws";
import { it } from "vitest";
import { dedupeEdges, type Edge } from "../../exercises/dedupe-edges/solution.ts";
import { lists, examples } from "./inputs.ts";

const roadOf = ({ source, destination }: Edge): string => `${source} → ${destination}`;
const firstOfEach = (edges: Edge[]): Edge[] =>
  [...Map.groupBy(edges, roadOf).values()].map((group) => group[0]);

/** Gives each object a name, so that a result shows which ones it holds. */
function defineEdges(trial: Trial, edges: Edge[]): Edge[] {
  [...new Set(edges)].forEach((item, index) => trial.define(`edge${index + 1}`, item));
  return [...edges];
}

it("One edge is kept for each source and destination", () => {
  forAll(
    lists,
    (edges, trial) => {
      const roads = new Set(edges.map(roadOf));
      const result = trial.call(dedupeEdges, defineEdges(trial, edges));
      const kept = result
        .toSatisfy(
          (value) =>
            Array.isArray(value) && [...value].every((item) => typeof item?.source === "number"),
          "an array of edges",
        )
        .map(roadOf);
      for (const road of roads) {
        const count = kept.filter((other) => other === road).length;
        result.toSatisfy(() => count === 1, `one edge ${road}`, {
          cause:
            count === 0
              ? "Two different roads were taken for one. If you make a key from the ends, work out the key of each edge here."
              : "The repeat was not recognised. Objects and arrays are compared by identity, and the weight must not count.",
        });
      }
      result.toSatisfy(() => kept.length === roads.size, "only the roads in the list");
    },
    { runs: 100, examples, breaks: "The network loses a road, or counts one twice." },
  );
});

it("The first object of each is kept, in order", () => {
  forAll(
    lists,
    (edges, trial) => {
      const expected = firstOfEach(edges);
      trial.call(dedupeEdges, defineEdges(trial, edges)).toSatisfy(
        (kept) =>
          Array.isArray(kept) &&
          kept.length === expected.length &&
          expected.every((item, index) => kept[index] === item),
        trial.code(expected),
        (kept) => {
          if (kept.length !== expected.length) return undefined;
          if (kept.some((item) => !edges.includes(item)))
            return { cause: "The result holds copies. Return the objects that you were given." };
          if (kept.every((item) => expected.includes(item)))
            return {
              cause: "These are the right edges, but sorting or grouping has changed their order.",
            };
          return {
            cause:
              "A later edge replaced the first. `Map.set` overwrites, so check for the key first.",
          };
        },
      );
    },
    {
      runs: 60,
      examples,
      breaks:
        "Code that holds one of the original edges cannot find it in its place in the result.",
    },
  );
});

it("The input is left as it was", () => {
  checkArgumentsUnchanged(dedupeEdges, fc.tuple(lists), {
    runs: 40,
    examples: examples.map((edges): [Edge[]] => [edges]),
  });
});
