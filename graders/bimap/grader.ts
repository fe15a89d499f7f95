import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { BiMap } from "../../exercises/bimap/solution.ts";
import { startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts } from "../support/key-scripts.ts";
import { playAgainstModel } from "./model.ts";

it("Each map has its own pairs", () => {
  checkOwnState(
    (trial, name) => trial.create(name, BiMap<Key, Key>),
    (trial, made) =>
      trial.invoke(made, "put", trial.inline(Key, "a", 1), trial.inline(Key, "b", 2)),
    (trial, made) => trial.read(made, "size"),
  );
});

it("put pairs a key and a value in both directions", () => {
  checkScripts(playAgainstModel, {
    operations: ["put", "get", "keyOf"],
    examples: [
      "get a; keyOf b; put a b; get a; keyOf b; get b; keyOf a; put b c; put c a; get b; keyOf b; put d d; keyOf d",
      "put a b; put a b; get a; keyOf b",
      "put a b; put a c; get a; keyOf c; keyOf b; put d b",
    ],
    breaks: "The two directions disagree.",
    cause: "When a key gets a new value, delete the old value's reverse entry.",
  });
});

it("put refuses a taken value and changes nothing", () => {
  checkScripts(playAgainstModel, {
    operations: ["contest", "get", "keyOf", "size"],
    examples: [
      "put a b; contest c b; get c; get a; keyOf b; size",
      "put a b; put c d; contest c b; get c; keyOf d; keyOf b; size",
    ],
    breaks: "Two keys share a value, or a refused call loses a pair.",
    cause: "Check who owns the value before you change either map.",
  });
});

it("forcePut removes the other key", () => {
  checkScripts(playAgainstModel, {
    operations: ["put", "forcePut", "get", "keyOf", "size"],
    examples: [
      "forcePut a b; forcePut a b; get a; keyOf b; forcePut c b; get a; get c; keyOf b; size",
      "put a b; put c d; forcePut a d; get a; get c; keyOf b; keyOf d; size",
    ],
    breaks: "A displaced pair survives in one direction, or the wrong value is returned.",
  });
});

it("remove frees both the key and the value", () => {
  checkScripts(playAgainstModel, {
    operations: ["put", "remove", "get", "keyOf", "size"],
    examples: [
      "remove a; put a b; put b a; size; remove a; get a; keyOf b; keyOf a; size; remove a; put c b",
    ],
    breaks: "A removed value still has an owner, and cannot be used again.",
    cause: "Delete the pair from both maps.",
  });
});

it("Objects that share a hash code stay apart", () => {
  checkScripts(playAgainstModel, {
    operations: ["contest", "forcePut", "remove", "get", "keyOf", "size"],
    colliding: true,
    examples: [
      "put a b; put c d; get a; keyOf b; get e; keyOf e; contest c b; forcePut c b; get a; remove e; size",
    ],
    breaks: "Unrelated keys or values are taken for one another.",
  });
});

it("No operation scans the pairs", () => {
  once(
    (trial) => {
      const map = trial.create("map", BiMap<Key, Key>);
      const { key, cheap, cheapAndTrue } = startWorkload(trial);
      cheap("map.put(key(i), key(~i))", (i) => map.put(key(i), key(~i)));
      cheapAndTrue("map.get(key(i)) !== undefined", (i) => map.get(key(i)) !== undefined);
      cheapAndTrue("map.keyOf(key(~i)) !== undefined", (i) => map.keyOf(key(~i)) !== undefined);
      cheapAndTrue("map.get(key(~i)) === undefined", (i) => map.get(key(~i)) === undefined);
      cheapAndTrue("map.keyOf(key(i)) === undefined", (i) => map.keyOf(key(i)) === undefined);
      cheapAndTrue("map.remove(key(~i)) === undefined", (i) => map.remove(key(~i)) === undefined);
      cheap("map.put(key(i), key(i))", (i) => map.put(key(i), key(i)));
      cheap("map.put(key(i), key(~i))", (i) => map.put(key(i), key(~i)));
      cheap("map.forcePut(key(~i), key(~i))", (i) => map.forcePut(key(~i), key(~i)));
      cheapAndTrue("map.remove(key(~i)) !== undefined", (i) => map.remove(key(~i)) !== undefined);
    },
    {
      breaks: "One direction is as slow as searching a list.",
      cause: "Keep a second map, from value to key. `containsValue` is a scan too.",
    },
  );
});
