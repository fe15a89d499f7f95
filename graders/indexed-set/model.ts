import { Key, ownNumbers } from "samekey/laws";
import { IndexedSet } from "../../exercises/indexed-set/solution.ts";
import type { Subject } from "../support/key-scripts.ts";
import { idOf, rankOf } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";

/** "get b" asks for position 1. "list" asks for every position, and "outside" for some that cannot exist. */
export type Operation =
  "add" | "get" | "list" | "outside" | "size" | "indexOf" | "contains" | "remove";

const WRONG_MEMBERSHIP = { breaks: "A caller is misled about whether an item is in the set." };
const WRONG_POSITION = { breaks: "A caller is misled about where an item is." };
const WRONG_ITEM = { breaks: "A caller is misled about what is at a position." };
const WRONG_SIZE = { breaks: "A loop up to `size` does not match the items." };

const FAR_POSITIONS = [-1, -2, 2 ** 16, 2 ** 31, 2 ** 32, 2 ** 32 + 1, -(2 ** 32), 2 ** 53 - 1];

export const indexedSet: Subject<Operation> = {
  mistakes,
  start({ trial, keys }) {
    const set = trial.create("set", IndexedSet<Key>);
    const ids: string[] = [];
    const items: Key[] = [];
    // Of many questions, only one with a wrong answer is worth a line.
    const expectAt = (index: number): void => {
      const actual = trial.unlisted(`set.get(${index})`, () => set.get(index));
      if (actual !== items[index])
        trial
          .step(
            () => `${trial.code(set)}.get(${index})`,
            () => actual,
          )
          .toBe(items[index], WRONG_ITEM);
    };
    return ({ operation, first }) => {
      const position = ids.indexOf(idOf(first));
      if (operation === "add") {
        const item = keys.named(first);
        keys.replayEqualPair(first);
        trial.invoke(set, "add", item).toBe(position < 0, WRONG_MEMBERSHIP);
        if (position >= 0) return;
        ids.push(idOf(first));
        items.push(item);
      } else if (operation === "remove" || operation === "contains") {
        trial.invoke(set, operation, keys.inline(first)).toBe(position >= 0, WRONG_MEMBERSHIP);
        if (operation === "contains" || position < 0) return;
        ids.splice(position, 1);
        items.splice(position, 1);
      } else if (operation === "indexOf")
        trial.invoke(set, "indexOf", keys.inline(first)).toBe(position, WRONG_POSITION);
      else if (operation === "size") trial.read(set, "size").toBe(items.length, WRONG_SIZE);
      else if (operation === "get")
        trial.invoke(set, "get", rankOf(first)).toBe(items[rankOf(first)], WRONG_ITEM);
      else if (operation === "list")
        for (let index = 0; index <= items.length; index++)
          trial.invoke(set, "get", index).toBe(items[index], WRONG_ITEM);
      else [...FAR_POSITIONS, ...ownNumbers().filter(Number.isInteger)].forEach(expectAt);
    };
  },
};
