import { type Key, probe } from "samekey/laws";
import { BiMap } from "../../exercises/bimap/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import type { Operation } from "./model.ts";

function paired(key: Key, value: Key): BiMap<Key, Key> {
  const map = new BiMap<Key, Key>();
  map.put(key, value);
  return map;
}

/** Who owns "b" after `change`, in a map that paired "a" with it. */
function ownerAfter(key: (name: string) => Key, change: (map: BiMap<Key, Key>) => unknown) {
  const map = paired(key("a"), key("b"));
  if (!key("a").equals(map.keyOf(key("b")))) return "never known";
  change(map);
  const owner = map.keyOf(key("b"));
  return owner === undefined ? "none" : key("a").equals(owner) ? "same" : "other";
}

export const mistakes: Mistake<Operation>[] = [
  {
    twice: ["put", "contest", "forcePut"],
    shows(key) {
      const accepts = (again: string): boolean | undefined =>
        probe(() => (paired(key("a1"), key("b")).put(key(again), key("b")), true));
      return accepts("a1") === true && !accepts("a2");
    },
    cause:
      "`put` takes an equal copy of the value's own key for another key. Compare the two with `equals`.",
  },
  {
    after: ["put", "contest", "forcePut"],
    shows: (key) => key("a").equals(paired(key("a"), key("b")).get(key("b"))),
    cause:
      "A value is also stored as a key. A key may equal a value, so the two directions must be kept apart.",
  },
  {
    after: ["keyOf"],
    shows: (key) => paired(key("a1"), key("b1")).keyOf(key("b1")) === undefined,
    cause: "`keyOf` does not find a value that was just put.",
  },
  {
    after: ["remove"],
    shows(key) {
      const map = paired(key("a"), key("b"));
      map.remove(key("a"));
      return map.get(key("a")) === undefined && key("a").equals(map.keyOf(key("b")));
    },
    cause:
      "After `remove`, the value still leads back to its key. Delete the pair in both directions.",
  },
  {
    twice: ["put", "contest", "forcePut"],
    shows: (key) => ownerAfter(key, (map) => map.put(key("a"), key("c"))) === "same",
    cause:
      "When a key gets a new value, the old value still leads back to it. Delete that reverse entry.",
  },
  {
    twice: ["put", "contest", "forcePut"],
    shows: (key) => ownerAfter(key, (map) => map.put(key("a"), key("b"))) === "none",
    cause: "Putting the same pair again deletes its reverse entry.",
  },
  {
    after: ["contest"],
    shows(key) {
      const map = paired(key("a"), key("b"));
      map.put(key("c"), key("d"));
      if (map.get(key("c")) === undefined) return false;
      const isRefused = !probe(() => (map.put(key("c"), key("b")), true));
      return isRefused && !key("d").equals(map.get(key("c")));
    },
    cause: "A refused `put` has already changed the key's pair. Check who owns the value first.",
  },
  {
    after: ["forcePut"],
    shows: (key) =>
      paired(key("a"), key("b")).forcePut(key("a"), key("c")) !== undefined &&
      paired(key("a"), key("b")).forcePut(key("a"), key("b")) === undefined,
    cause:
      "`forcePut` forgets the previous value when the key already owns the value that it is given.",
  },
  comparesByIdentity(
    (stored, asked) =>
      paired(stored, stored).get(asked) !== undefined &&
      paired(stored, stored).keyOf(asked) !== undefined,
  ),
];
