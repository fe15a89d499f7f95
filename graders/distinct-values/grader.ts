import { forEachCase } from "samekey/laws";
import { it } from "vitest";
import { checkManyKeys } from "../support/cost.ts";
import { awkwardHashes } from "../support/key-scripts.ts";
import { checkGroups, checkLargeMap, checkRepeatedCalls, countCalls, VALUES } from "./checks.ts";
import { mapKeys } from "./model.ts";

it("Equal values form one group, under the first object", () => {
  checkGroups({
    names: ["a", "a1", "a2"],
    examples: [[], ["a"], ["a1", "a1"], ["a", "a"], mapKeys().map(() => "a")],
  });
});

it("Groups are in order of first appearance", () => {
  checkGroups({
    names: [..."abcde", "a1", "b1"],
    examples: [
      ["a", "b"],
      ["b", "a", "c", "b"],
      ["a", "b", "b", "b", "a"],
    ],
  });
  checkManyKeys(checkLargeMap);
});

it("null is a value like any other", () => {
  checkGroups({
    names: ["a", "b", "c", null],
    hashLists: [[], [0, 1, -1]],
    examples: [
      [null],
      ["a", null, null, "a"],
      [null, "a"],
      ["a", "b", null, "c"],
      mapKeys().map(() => null),
    ],
  });
});

it("Values that share a hash code stay apart", () => {
  checkGroups({
    names: [..."abcde", "a1", null],
    hashLists: awkwardHashes(),
    examples: [
      ["a", "b", "a", "b"],
      ["a", "c", "b", null, "d", "b", "a", null],
    ],
  });
  checkManyKeys(checkLargeMap, { colliding: true });
});

it("A call changes neither the map nor the next call", () => {
  checkGroups({
    names: ["a", "b", "a1", null],
    examples: [["a", "a", "b", null]],
    check: checkRepeatedCalls,
  });
});

it("Values are not compared with every group", () => {
  forEachCase(VALUES, countCalls, { breaks: "A large map takes far too long." });
});
