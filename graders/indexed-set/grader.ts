import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { IndexedSet } from "../../exercises/indexed-set/solution.ts";
import { checkManyKeys, startWorkload, WORKLOAD } from "../support/cost.ts";
import { checkOwnState, checkScripts, checkSideBySide } from "../support/key-scripts.ts";
import { indexedSet, type Operation } from "./model.ts";
import { askBetweenRemovals, fillAndAsk, removeOften } from "./workloads.ts";

const EVERYTHING: Operation[] = ["add", "add", "remove", "indexOf", "contains", "get", "size"];

it("Each set has its own items", () => {
  checkOwnState(
    (trial, name) => trial.create(name, IndexedSet<Key>),
    (trial, made, keys) => trial.invoke(made, "add", keys.inline("x")),
    (trial, made) => trial.read(made, "size"),
  );
  checkSideBySide(indexedSet, EVERYTHING);
});

it("add keeps the first of equal items, in order of arrival", () => {
  checkScripts(indexedSet, {
    operations: ["add", "get", "size"],
    examples: [
      "list; size; outside; add c; add c; size; list; add a; add b; add a; size; list; outside",
    ],
  });
});

it("indexOf and contains find an equal item", () => {
  checkScripts(indexedSet, {
    operations: ["add", "indexOf", "contains"],
    examples: [
      "indexOf a; contains a; add a; indexOf a; contains a; add b; add a; indexOf a; indexOf b; indexOf c; contains c",
    ],
  });
});

it("remove closes the gap and keeps the order", () => {
  checkScripts(indexedSet, {
    operations: ["add", "add", "remove", "get", "list", "size"],
    walks: 16,
    examples: [
      "remove a; add a; add b; add c; add d; remove e; list; remove b; size; list; remove a; list; outside; remove d; remove d; add a; list",
    ],
  });
});

it("Positions are right after a removal", () => {
  checkScripts(indexedSet, {
    operations: EVERYTHING,
    walks: 40,
    examples: [
      "add a; add b; add c; add d; remove b; indexOf a; indexOf b; indexOf c; indexOf d; remove a; indexOf c; add b; indexOf b; remove b; contains b",
      "add a; add b; indexOf b1; remove a; indexOf b1; contains b1; remove b; contains b1; indexOf b1",
    ],
  });
  checkManyKeys((workload, trial) => fillAndAsk(workload, workload.size, trial));
  checkManyKeys(removeOften);
});

it("Items that share a hash code stay apart", () => {
  checkScripts(indexedSet, {
    operations: EVERYTHING,
    colliding: true,
    walks: 20,
    examples: [
      "add a; contains b; indexOf b; add b; add c; list; remove d; remove b; indexOf a; indexOf b; indexOf c; list",
    ],
  });
  checkManyKeys((workload, trial) => fillAndAsk(workload, workload.size, trial), {
    colliding: true,
  });
});

it("Lookups do not scan the items", () => {
  const options = { breaks: "The set slows down as it fills." };
  once((trial) => fillAndAsk(startWorkload(trial), WORKLOAD, trial), options);
  once((trial) => askBetweenRemovals(startWorkload(trial), trial), options);
});
