import { forEachCase, Key } from "samekey/laws";
import { it } from "vitest";
import { Multimap } from "../../exercises/multimap/solution.ts";
import { startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts } from "../support/key-scripts.ts";
import { playBesideModel } from "./model.ts";

it("Each multimap has its own pairs", () => {
  checkOwnState(
    (trial, name) => trial.create(name, Multimap<Key, Key>),
    (trial, made) =>
      trial.invoke(made, "put", trial.inline(Key, "a", 1), trial.inline(Key, "b", 2)),
    (trial, made) => trial.read(made, "size"),
  );
});

it("put adds a pair once, and get lists the values of a key", () => {
  checkScripts(playBesideModel, {
    operations: ["put", "get"],
    examples: [
      "get a; put a b; put a c; put a b; put d b; put b a; put a a; get a; get b; get d; get c",
    ],
    breaks: "A key loses a value, or lists one twice.",
    cause: "Give each key a set of its own, which compares values by `equals`.",
  });
});

it("remove takes out one pair", () => {
  checkScripts(playBesideModel, {
    operations: ["put", "get", "remove"],
    examples: [
      "remove a b; put a b; put a c; put d b; remove a d; remove a b; remove a b; get a; get d; put a b; get a",
    ],
    breaks: "Removing one pair disturbs others, or leaves it behind.",
  });
});

it("removeValue takes a value from every key", () => {
  checkScripts(playBesideModel, {
    operations: ["put", "get", "remove", "removeValue"],
    examples: [
      "removeValue b; put a b; put c b; put a d; put b a; removeValue b; get a; get c; get b; removeValue b; put a b; removeValue b",
      "put a b; put c b; remove a b; removeValue b",
    ],
    breaks: "A deleted value can still be found, or the count is wrong.",
    cause: "If you keep a map in each direction, every change must reach both.",
  });
});

it("keys lists only the keys that have values", () => {
  checkScripts(playBesideModel, {
    operations: ["put", "get", "remove", "removeValue", "keys"],
    examples: [
      "get a; remove a b; keys; put a b; put a c; keys; remove a b; keys; remove a c; keys; put a b; removeValue b; keys",
    ],
    breaks: "Empty groups pile up, and appear as keys.",
    cause: "Delete a set when it empties, and make one only in `put`.",
  });
});

it("size counts the pairs", () => {
  checkScripts(playBesideModel, {
    operations: ["put", "remove", "removeValue", "size"],
    examples: [
      "size; put a b; put a b; size; put a c; put d c; size; remove a d; size; remove a b; size; removeValue c; size",
    ],
    breaks: "The multimap misreports how much it holds.",
    cause: "Count pairs, not keys, and only when a pair really comes or goes.",
  });
});

it("Changing a returned array changes nothing", () => {
  checkScripts(playBesideModel, {
    operations: ["put", "spoil"],
    examples: ["spoil a; put a b; spoil a; spoil c"],
    breaks: "A caller can add a pair that the rest of the multimap does not know about.",
    cause: "Return a new array each time, even an empty one.",
  });
});

it("Objects that share a hash code stay apart", () => {
  checkScripts(playBesideModel, {
    operations: ["put", "get", "remove", "removeValue", "keys", "size"],
    colliding: true,
    examples: [
      "put a b; put a c; put d b; get a; get e; keys; remove a e; removeValue b; get a; keys; size",
    ],
    breaks: "Unrelated pairs are taken for one another.",
  });
});

it("No operation scans the pairs", () => {
  forEachCase(
    ["nothing", "a key", "a value"],
    (shared, trial) => {
      const map = trial.create("map", Multimap<Key, Key>);
      const { key, cheapAndTrue } = startWorkload(trial);
      const pair = `key(${shared === "a key" ? 0 : "i"}), key(${shared === "a value" ? -1 : "~i"})`;
      const pairAt = (i: number): [Key, Key] => [
        key(shared === "a key" ? 0 : i),
        key(shared === "a value" ? -1 : ~i),
      ];
      cheapAndTrue(`map.put(${pair})`, (i) => map.put(...pairAt(i)));
      cheapAndTrue(`!map.put(${pair})`, (i) => !map.put(...pairAt(i)));
      cheapAndTrue("!map.remove(key(0), key(i))", (i) => !map.remove(key(0), key(i)));
      cheapAndTrue("!map.remove(key(~i), key(-1))", (i) => !map.remove(key(~i), key(-1)));
      if (shared === "nothing") {
        cheapAndTrue("map.get(key(~i)).length === 0", (i) => map.get(key(~i)).length === 0);
        cheapAndTrue("map.removeValue(key(i)) === 0", (i) => map.removeValue(key(i)) === 0);
        cheapAndTrue("map.get(key(i)).length === 1", (i) => map.get(key(i)).length === 1);
        cheapAndTrue("map.removeValue(key(~i)) === 1", (i) => map.removeValue(key(~i)) === 1);
        cheapAndTrue(`map.put(${pair})`, (i) => map.put(...pairAt(i)));
      }
      cheapAndTrue(`map.remove(${pair})`, (i) => map.remove(...pairAt(i)));
    },
    {
      breaks: "The multimap slows down as it fills.",
      cause: "Keep a map in each direction, with a hash set for each group.",
    },
  );
});
