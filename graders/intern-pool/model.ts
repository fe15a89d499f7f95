import { Key } from "samekey/laws";
import { InternPool } from "../../exercises/intern-pool/solution.ts";
import type { Subject } from "../support/key-scripts.ts";
import { idOf } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";

export type Operation = "intern" | "find" | "size";

const WRONG_SIZE = { breaks: "The pool misreports how much it holds." };
const WRONG_FIND = { breaks: "A caller is misled about which object the pool holds." };
const WRONG_INTERN = { breaks: "A caller does not get the one object that stands for its value." };

export const internPool: Subject<Operation> = {
  mistakes,
  start({ trial, keys }) {
    const pool = trial.create("pool", InternPool<Key>);
    const firsts = new Map<string, Key>();
    return ({ operation, first }) => {
      const id = idOf(first);
      if (operation === "size") trial.read(pool, "size").toBe(firsts.size, WRONG_SIZE);
      else if (operation === "find")
        trial.invoke(pool, "find", keys.named(first)).toBe(firsts.get(id), WRONG_FIND);
      else {
        const value = keys.named(first);
        if (!firsts.has(id)) firsts.set(id, value);
        keys.replayEqualPair(first);
        trial.invoke(pool, "intern", value).toBe(firsts.get(id), WRONG_INTERN);
      }
    };
  },
};
