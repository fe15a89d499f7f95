import type { Key } from "samekey/laws";
import { Multimap } from "../../exercises/multimap/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import type { Operation } from "./model.ts";

function mapOf(key: (name: string) => Key, ...pairs: [string, string][]): Multimap<Key, Key> {
  const map = new Multimap<Key, Key>();
  for (const [a, b] of pairs) map.put(key(a), key(b));
  return map;
}

export const mistakes: Mistake<Operation>[] = [
  {
    after: ["spoilGet"],
    shows(key) {
      const map = mapOf(key, ["a", "b"]);
      return ["a1", "c1"].some((name) => map.get(key(name)) === map.get(key(name)));
    },
    cause: "`get` gives out the same array twice. Return a new one each time, even an empty one.",
  },
  {
    after: ["spoilKeys"],
    shows: (key) => [mapOf(key), mapOf(key, ["a", "b"])].some((map) => map.keys() === map.keys()),
    cause: "`keys` gives out the same array twice. Return a new one each time.",
  },
  {
    twice: ["put"],
    shows(key) {
      const values = mapOf(key, ["a", "b"], ["a", "c1"]).get(key("a"));
      return values.length === 1 && values[0] === key("c1");
    },
    cause: "Putting a second value for a key throws away the first.",
  },
  {
    after: ["remove", "removeValue"],
    shows(key) {
      const map = mapOf(key, ["a", "b"], ["a", "c"]);
      const before = map.get(key("a")).length;
      map.remove(key("a"), key("b"));
      return before === 2 && map.get(key("a")).length === 0;
    },
    cause: "Removing one pair drops the key's other values too.",
  },
  {
    after: ["keys", "spoilKeys"],
    shows(key) {
      const map = mapOf(key, ["a", "b"]);
      map.remove(key("a"), key("b"));
      return map.keys().length === 1 && map.get(key("a")).length === 0;
    },
    cause: "A key is still listed after its last value is removed.",
  },
  {
    after: ["size"],
    shows: (key) => mapOf(key, ["a", "b"], ["a", "c"], ["a", "d"], ["e", "b"]).size === 2,
    cause: "`size` counts the keys, not the pairs.",
  },
  {
    after: ["removeValue"],
    shows(key) {
      const map = mapOf(key, ["a", "b"], ["c", "b"]);
      map.remove(key("a"), key("b"));
      return map.get(key("a")).length === 0 && map.removeValue(key("b")) === 2;
    },
    cause: "`removeValue` counts a pair that `remove` has already taken out.",
  },
  comparesByIdentity((stored, asked) => {
    const map = new Multimap<Key, Key>();
    return map.put(stored, stored) && !map.put(asked, asked);
  }),
];
