import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { InternPool } from "../../exercises/intern-pool/solution.ts";
import { startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts } from "../support/key-scripts.ts";
import { playBesideModel } from "./model.ts";

it("Each pool has its own objects", () => {
  checkOwnState(
    (trial, name) => trial.create(name, InternPool<Key>),
    (trial, pool) => trial.invoke(pool, "intern", trial.inline(Key, "a", 1)),
    (trial, pool) => trial.read(pool, "size"),
  );
});

it("intern returns the first equal object", () => {
  checkScripts(playBesideModel, {
    operations: ["intern", "again"],
    examples: ["intern a; intern a; intern a; intern b; again a; intern b"],
    breaks: "Equal values stay separate objects, so the pool saves no memory.",
    cause: "Look the value up by `equals`, and return what is stored without replacing it.",
  });
});

it("find returns the stored object and stores nothing", () => {
  checkScripts(playBesideModel, {
    operations: ["intern", "find", "findAgain"],
    examples: [
      "find a; find a; intern a; find a; intern a; find a; find b; intern b",
      "find a; intern a; findAgain a",
    ],
    breaks: "A question changes the pool, or is answered with the wrong object.",
  });
});

it("size counts the distinct values", () => {
  checkScripts(playBesideModel, {
    operations: ["intern", "again", "find", "size"],
    examples: ["size; intern a; size; intern a; size; again a; size; find b; size; intern b; size"],
    breaks: "The pool misreports how much it holds.",
    cause: "The count goes up only when `intern` stores a new value.",
  });
});

it("Values that share a hash code stay apart", () => {
  checkScripts(playBesideModel, {
    operations: ["intern", "find", "size"],
    colliding: true,
    examples: ["intern a; find b; intern b; intern c; intern a; intern b; find a; find c; size"],
    breaks: "A caller gets back a value that is not equal to its own.",
    cause: "A hash code narrows the search. Only `equals` ends it.",
  });
});

it("A lookup does not scan the pool", () => {
  once(
    (trial) => {
      const pool = trial.create("pool", InternPool<Key>);
      const { key, cheap, cheapAndTrue } = startWorkload(trial);
      const firsts = trial.define<Key[]>("firsts", []);
      cheap("pool.intern((firsts[i] = key(i)))", (i) => pool.intern((firsts[i] = key(i))));
      cheapAndTrue("pool.intern(key(i)) === firsts[i]", (i) => pool.intern(key(i)) === firsts[i]);
      cheapAndTrue("pool.find(key(i)) === firsts[i]", (i) => pool.find(key(i)) === firsts[i]);
      cheapAndTrue("pool.find(key(~i)) === undefined", (i) => pool.find(key(~i)) === undefined);
    },
    {
      breaks: "Interning slows down as the pool fills.",
      cause: "A loop over the stored objects ignores their hash codes. Let a map find the match.",
    },
  );
});
