import type { Key } from "samekey/laws";
import { IndexedSet } from "../../exercises/indexed-set/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import type { Operation } from "./model.ts";

function setOf(key: (name: string) => Key, added: string, removed?: string): IndexedSet<Key> {
  const set = new IndexedSet<Key>();
  for (const name of added.split(" ")) set.add(key(name));
  if (removed) set.remove(key(removed));
  return set;
}

export const mistakes: Mistake<Operation>[] = [
  {
    after: ["indexOf"],
    shows: (key) => ["a1", "b1"].every((name) => setOf(key, "a1 b1").indexOf(key(name)) === -1),
    cause: "`indexOf` does not find items that were just added.",
  },
  {
    after: ["outside"],
    shows: (key) => setOf(key, "a b1").get(-1) === key("b1"),
    cause: "A negative position is counted from the end, as `at` does.",
  },
  {
    after: ["outside"],
    shows: (key) => setOf(key, "a b1 c").get(2 ** 32 + 1) === key("b1"),
    cause:
      "A large position wraps round to a small one. A bitwise operator keeps only the low 32 bits.",
  },
  {
    twice: ["add"],
    shows: (key) => setOf(key, "a1 a1").size === 2,
    cause: "`add` stores an item that is already there.",
  },
  {
    after: ["indexOf"],
    shows(key) {
      const set = setOf(key, "a b");
      return set.indexOf(key("a")) === -1 && set.indexOf(key("b")) === 1;
    },
    cause: "Only the item at position 0 is reported missing. Mind that 0 is falsy.",
  },
  {
    twice: ["add"],
    after: ["indexOf", "remove"],
    shows: (key) =>
      setOf(key, "a b").indexOf(key("b")) === 1 && setOf(key, "a b b").indexOf(key("b")) === 2,
    cause: "Adding an item again changes its recorded position.",
  },
  {
    after: ["remove"],
    shows(key) {
      const set = setOf(key, "a b1 c1 d1", "a");
      return set.get(0) === key("d1") && set.get(1) === key("b1");
    },
    cause: "`remove` fills the gap with the last item, which changes the order.",
  },
  {
    after: ["remove"],
    shows(key) {
      const set = setOf(key, "a b1 c", "a");
      return set.get(0) === key("b1") && set.indexOf(key("b")) === 1;
    },
    cause: "An item that moves down after a removal keeps its old position in `indexOf`.",
  },
  comparesByIdentity((stored, asked) => {
    const set = new IndexedSet<Key>();
    set.add(stored);
    return set.contains(asked) && set.indexOf(asked) === 0;
  }),
];
