import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { Multimap } from "../../exercises/multimap/solution.ts";
import { checkManyKeys, startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts, checkSideBySide } from "../support/key-scripts.ts";
import { multimap, type Operation } from "./model.ts";
import { countLargeGroups, useSharedPairs, useUnsharedPairs } from "./workloads.ts";

const EVERYTHING: Operation[] = ["put", "put", "get", "remove", "removeValue", "keys", "size"];

it("Each multimap has its own pairs", () => {
  checkOwnState(
    (trial, name) => trial.create(name, Multimap<Key, Key>),
    (trial, made, keys) => trial.invoke(made, "put", keys.inline("x"), keys.inline("y")),
    (trial, made) => trial.read(made, "size"),
  );
  checkSideBySide(multimap, EVERYTHING);
});

it("put adds a pair once, and get lists the values of a key", () => {
  checkScripts(multimap, {
    operations: ["put", "get"],
    walks: 4,
    examples: [
      "get a; put a b; put a c; put a b; put d b; put b a; put a a; get a; get b; get d; get c",
    ],
  });
});

it("remove takes out one pair", () => {
  checkScripts(multimap, {
    operations: ["put", "get", "remove"],
    examples: [
      "remove a b; put a b; put a c; put d b; remove a d; remove a b; remove a b; get a; get d; put a b; get a",
      "put a1 b1; remove a b; put a1 c; get a",
    ],
  });
});

it("removeValue takes a value from every key", () => {
  checkScripts(multimap, {
    operations: ["put", "get", "remove", "removeValue"],
    walks: 24,
    examples: [
      "removeValue _ b; put a b; put c b; put a d; put b a; removeValue _ b; get a; get c; get b; removeValue _ b; put a b; removeValue _ b",
      "put a b; put c b; remove a b; removeValue _ b",
      "put a b; get a; removeValue _ b; put a c; get a",
      "put a b1; remove a b; put c b1; removeValue _ b",
    ],
  });
});

it("keys lists only the keys that have values", () => {
  checkScripts(multimap, {
    operations: ["put", "get", "remove", "removeValue", "keys"],
    examples: [
      "get a; remove a b; keys; put a b; put a c; keys; remove a b; keys; remove a c; keys; put a b; removeValue _ b; keys",
    ],
  });
});

it("size counts the pairs", () => {
  checkScripts(multimap, {
    operations: EVERYTHING,
    examples: [
      "size; put a b; put a b; size; put a c; put d c; size; remove a d; size; remove a b; size; removeValue _ c; size",
    ],
  });
  checkManyKeys(countLargeGroups);
});

it("Changing a returned array changes nothing", () => {
  checkScripts(multimap, {
    operations: ["put", "remove", "spoilGet", "spoilKeys"],
    examples: [
      "spoilGet a; get a; spoilKeys; keys; put a b; spoilGet a; get a; spoilKeys; keys; spoilGet c; get d; put a c; spoilGet a; get a",
    ],
  });
});

it("Objects that share a hash code stay apart", () => {
  checkScripts(multimap, {
    operations: EVERYTHING,
    colliding: true,
    walks: 16,
    examples: [
      "put a b; put a c; put d b; get a; get e; keys; remove a e; removeValue _ b; get a; keys; size",
    ],
  });
  checkManyKeys(countLargeGroups, { colliding: true });
});

it("No operation scans the pairs", () => {
  const options = { breaks: "The multimap slows down as it fills." };
  once((trial) => useSharedPairs(startWorkload(trial), trial), options);
  once((trial) => useUnsharedPairs(startWorkload(trial), trial), options);
});
