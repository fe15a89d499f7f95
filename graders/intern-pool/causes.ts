import type { Key } from "samekey/laws";
import { InternPool } from "../../exercises/intern-pool/solution.ts";
import { comparesByIdentity, type Mistake } from "../support/key-scripts.ts";
import type { Operation } from "./model.ts";

function poolOf(...values: Key[]): InternPool<Key> {
  const pool = new InternPool<Key>();
  for (const value of values) pool.intern(value);
  return pool;
}

export const mistakes: Mistake<Operation>[] = [
  {
    after: ["intern"],
    shows: (key) =>
      poolOf().intern(key("a")) === undefined && poolOf(key("b1")).intern(key("b")) === key("b1"),
    cause:
      "`intern` returns nothing when the value is new. Return the value that it has just stored.",
  },
  {
    after: ["intern"],
    shows(key) {
      const pool = poolOf(key("a1"));
      return pool.intern(key("a2")) === key("a1") && pool.intern(key("a")) === key("a2");
    },
    cause: "Interning an equal object replaces the stored one. Keep the first.",
  },
  {
    after: ["intern"],
    shows(key) {
      const pool = poolOf(key("a1"));
      return pool.intern(key("a2")) === key("a2") && pool.size === 1;
    },
    cause: "`intern` returns its argument even when an equal object is stored.",
  },
  {
    after: ["intern"],
    shows: (key) => poolOf(key("a1")).intern(key("b")) === key("a1"),
    cause: "`intern` returns a stored object that is not equal to its argument.",
  },
  {
    after: ["find"],
    shows(key) {
      const pool = poolOf();
      pool.find(key("a1"));
      return pool.intern(key("a")) === key("a1");
    },
    cause: "`find` stores the value that it was asked about.",
  },
  comparesByIdentity((stored, asked) => poolOf(stored).find(asked) === stored),
];
