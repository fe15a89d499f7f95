import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { IndexedSet } from "../../exercises/indexed-set/solution.ts";
import { startWorkload, WORKLOAD } from "../support/cost.ts";
import { checkOwnState, checkScripts } from "../support/key-scripts.ts";
import { playBesideModel } from "./model.ts";

it("Each set has its own items", () => {
  checkOwnState(
    (trial, name) => trial.create(name, IndexedSet<Key>),
    (trial, made) => trial.invoke(made, "add", trial.inline(Key, "a", 1)),
    (trial, made) => trial.read(made, "size"),
  );
});

it("add keeps the first of equal items, in order of arrival", () => {
  checkScripts(playBesideModel, {
    operations: ["add", "list"],
    examples: ["list; add c; add c; list; add a; add b; add a; list"],
    breaks: "A position holds the wrong item, or an item appears twice.",
  });
});

it("indexOf and contains find an equal item", () => {
  checkScripts(playBesideModel, {
    operations: ["add", "find"],
    examples: ["find a; add a; find a; add b; add a; find a; find b; find c"],
    breaks: "An item that is there is reported missing, or at the wrong position.",
    cause: "Position 0 is falsy, and a refused duplicate must not change a position.",
  });
});

it("remove closes the gap and keeps the order", () => {
  checkScripts(playBesideModel, {
    operations: ["add", "remove", "list"],
    examples: [
      "remove a; add a; add b; add c; add d; remove e; list; remove b; list; remove a; list; remove d; remove d; add a; list",
    ],
    breaks: "Removing one item loses or reorders others.",
  });
});

it("Positions are right after a removal", () => {
  checkScripts(playBesideModel, {
    operations: ["add", "remove", "find"],
    examples: [
      "add a; add b; add c; add d; remove b; find a; find b; find c; find d; remove a; find c; add b; find b; remove b; find b",
    ],
    breaks: "indexOf gives the position of another item.",
    cause: "Every item after the gap has a new position. Record each one.",
  });
});

it("Items that share a hash code stay apart", () => {
  checkScripts(playBesideModel, {
    operations: ["add", "remove", "find", "list"],
    colliding: true,
    examples: [
      "add a; find b; add b; add c; list; remove d; remove b; find a; find b; find c; list",
    ],
    breaks: "A new item is refused as a duplicate.",
  });
});

it("Lookups do not scan the items", () => {
  once(
    (trial) => {
      const set = trial.create("set", IndexedSet<Key>);
      const { key, cheapAndTrue } = startWorkload(trial);
      cheapAndTrue("set.add(key(i))", (i) => set.add(key(i)));
      cheapAndTrue("!set.add(key(i))", (i) => !set.add(key(i)));
      cheapAndTrue("set.get(i) !== undefined", (i) => set.get(i) !== undefined);
      cheapAndTrue("set.indexOf(key(i)) === i", (i) => set.indexOf(key(i)) === i);
      cheapAndTrue("set.contains(key(i))", (i) => set.contains(key(i)));
      cheapAndTrue("set.indexOf(key(~i)) === -1", (i) => set.indexOf(key(~i)) === -1);
      cheapAndTrue("!set.contains(key(~i))", (i) => !set.contains(key(~i)));
      // Moving the first item to the end keeps the size, and changes every position.
      trial.step("set.remove(key(0))", () => set.remove(key(0))).toBe(true);
      trial.step("set.add(key(0))", () => set.add(key(0))).toBe(true);
      cheapAndTrue(
        `set.indexOf(key((i + 1) % ${WORKLOAD})) === i`,
        (i) => set.indexOf(key((i + 1) % WORKLOAD)) === i,
      );
      cheapAndTrue("set.contains(key(i))", (i) => set.contains(key(i)));
      cheapAndTrue("!set.add(key(i))", (i) => !set.add(key(i)));
    },
    {
      breaks: "The set is as slow as a list.",
      cause: "Keep a map from each item to its position.",
    },
  );
});
