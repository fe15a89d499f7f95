import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { InternPool } from "../../exercises/intern-pool/solution.ts";
import { checkManyKeys, startWorkload } from "../support/cost.ts";
import { checkOwnState, checkScripts, checkSideBySide } from "../support/key-scripts.ts";
import { internPool, type Operation } from "./model.ts";
import { askWhileFilling, fillAndAsk } from "./workloads.ts";

const EVERYTHING: Operation[] = ["intern", "find", "find", "size"];

it("Each pool has its own objects", () => {
  checkOwnState(
    (trial, name) => trial.create(name, InternPool<Key>),
    (trial, made, keys) => trial.invoke(made, "intern", keys.inline("x")),
    (trial, made) => trial.read(made, "size"),
  );
  checkSideBySide(internPool, EVERYTHING);
});

it("intern returns the first equal object", () => {
  checkScripts(internPool, {
    operations: ["intern"],
    examples: ["intern a1; intern a; intern a2; intern b; intern a1; intern a2; intern b"],
  });
});

it("find returns the stored object and stores nothing", () => {
  checkScripts(internPool, {
    operations: ["intern", "find", "find"],
    walks: 20,
    examples: [
      "find a; find a; intern a; find a; intern a; find a; find b; intern b",
      "find a1; intern a; find a1",
    ],
  });
});

it("size counts the distinct values", () => {
  checkScripts(internPool, {
    operations: EVERYTHING,
    examples: [
      "size; intern a1; size; intern a; size; intern a1; size; find b; size; intern b; size",
    ],
  });
  checkManyKeys(fillAndAsk);
});

it("Values that share a hash code stay apart", () => {
  checkScripts(internPool, {
    operations: EVERYTHING,
    colliding: true,
    walks: 20,
    examples: ["intern a; find b; intern b; intern c; intern a; intern b; find a; find c; size"],
  });
  checkManyKeys(fillAndAsk, { colliding: true });
});

it("A lookup does not scan the pool", () => {
  const options = { breaks: "The pool slows down as it fills." };
  once((trial) => fillAndAsk(startWorkload(trial), trial), options);
  once((trial) => askWhileFilling(startWorkload(trial), trial), options);
});
