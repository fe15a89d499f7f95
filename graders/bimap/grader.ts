import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { BiMap } from "../../exercises/bimap/solution.ts";
import { checkManyKeys, startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts, checkSideBySide } from "../support/key-scripts.ts";
import { biMap, type Operation } from "./model.ts";
import { refuseOften, useEveryPath } from "./workloads.ts";

const EVERYTHING: Operation[] = ["contest", "forcePut", "remove", "get", "keyOf", "size"];

it("Each map has its own pairs", () => {
  checkOwnState(
    (trial, name) => trial.create(name, BiMap<Key, Key>),
    (trial, made, keys) => trial.invoke(made, "put", keys.inline("x"), keys.inline("y")),
    (trial, made) => trial.read(made, "size"),
  );
  checkSideBySide(biMap, EVERYTHING);
});

it("put pairs a key and a value in both directions", () => {
  checkScripts(biMap, {
    operations: ["put", "get", "keyOf"],
    examples: [
      "get a; keyOf b; put a b; get a; keyOf b; get b; keyOf a; put b c; put c a; get b; keyOf b; put d d; keyOf d",
      "put a b; put a b; get a; keyOf b",
      "put a b; keyOf b; get a; put a c; keyOf b; get a; keyOf c; put d b",
    ],
  });
});

it("put refuses a taken value and changes nothing", () => {
  checkScripts(biMap, {
    operations: ["contest", "get", "keyOf", "size"],
    examples: [
      "put a b; contest c b; get c; get a; keyOf b; size",
      "put a b; put c d; contest c b; get c; keyOf d; keyOf b; size",
    ],
  });
});

it("forcePut removes the other key", () => {
  checkScripts(biMap, {
    operations: ["put", "forcePut", "get", "keyOf", "size"],
    examples: [
      "forcePut a b; forcePut a b; get a; keyOf b; forcePut c b; keyOf b; get a; get c; size",
      "put a b; put c d; get c; forcePut a d; get c; get a; keyOf b; keyOf d; size",
    ],
  });
});

it("remove frees both the key and the value", () => {
  checkScripts(biMap, {
    operations: EVERYTHING,
    walks: 40,
    examples: [
      "remove a; put a b; put b a; size; remove a; get a; keyOf b; keyOf a; size; remove a; put c b",
      "put a b; get a1; keyOf b1; remove a; get a1; keyOf b1; put a b; get a1",
    ],
  });
  checkManyKeys(useEveryPath);
});

it("Objects that share a hash code stay apart", () => {
  checkScripts(biMap, {
    operations: EVERYTHING,
    colliding: true,
    walks: 20,
    examples: [
      "put a b; put c d; get a; keyOf b; get e; keyOf e; contest c b; forcePut c b; get a; remove e; size",
    ],
  });
  checkManyKeys(useEveryPath, { colliding: true });
});

it("No operation scans the pairs", () => {
  const options = { breaks: "The map slows down as it fills." };
  once((trial) => useEveryPath(startWorkload(trial), trial), options);
  once((trial) => refuseOften(startWorkload(trial), trial), options);
});
