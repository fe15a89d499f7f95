import {
  checkCollisionsDiffer,
  checkConsistent,
  checkEqualHashes,
  checkEqualsMatches,
  checkHashRange,
  checkHashSpread,
  checkRejectsOthers,
} from "samekey/laws";
import { it } from "vitest";
import { checkFieldsUnchanged } from "../support/unchanged-fields.ts";
import { explainEquals, explainHashes, explainSpread } from "./causes.ts";
import { edges, equalEdges, nearMisses, nthEdge, sameEnds } from "./inputs.ts";

it("Edges are equal exactly when source and destination match", () => {
  const examples = [...equalEdges(), ...nearMisses];
  checkEqualsMatches(edges, sameEnds, { runs: 350, examples, cause: explainEquals });
  checkCollisionsDiffer(edges, nthEdge);
});

it("An edge is equal to nothing but an Edge", () => {
  checkRejectsOthers(edges, ([source, destination, weight]) => ({ source, destination, weight }));
});

it("Equal edges have equal hash codes", () => {
  checkEqualHashes(edges, { runs: 200, examples: equalEdges(), cause: explainHashes });
});

it("The hash code is an int32", () => {
  checkHashRange(edges, { examples: equalEdges() });
});

it("The hash code spreads edges out", () => {
  checkHashSpread(edges, {
    inputs: Array.from({ length: 4096 }, (_, index) => nthEdge(index)),
    atLeast: 1500,
    cause: explainSpread,
  });
});

it("equals and hashCode change nothing", () => {
  checkConsistent(edges, { runs: 100, examples: equalEdges() });
  checkFieldsUnchanged(edges, ["source", "destination", "weight"]);
});
