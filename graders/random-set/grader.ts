import { Key, once } from "samekey/laws";
import { it } from "vitest";
import { startWorkload } from "../support/cost.ts";
import { checkOwnState } from "../support/key-scripts.ts";
import { type Step, checkRuns } from "./model.ts";
import { riggedSet } from "./rigged-set.ts";

const CHANGES: Step[0][] = ["add", "add", "remove", "contains"];

it("Each set has its own items", () => {
  checkOwnState(
    (trial, name) => riggedSet(trial, name).set,
    (trial, set) => trial.invoke(set, "add", trial.inline(Key, "a", 0)),
    (trial, set) => trial.read(set, "size"),
  );
});

it("Equal items are one member", () => {
  checkRuns(
    CHANGES,
    [
      "remove a; add a; add a2; contains a2; contains a; remove a2; contains a; remove a; add a",
      "add a; add b; add c; remove a2; remove c2; contains b; contains c; remove b; contains b",
    ],
    {
      breaks: "Someone enters the draw twice, or cannot withdraw.",
    },
  );
});

it("Each number picks a different stored item", () => {
  checkRuns(
    [...CHANGES, "pick"],
    [
      "pick; add a; pick; add a2; pick; remove a2; pick; add a2; pick",
      "add a; add b; add c; pick; remove a2; add d; pick",
      "add a; add b; add c; add d; remove a2; pick; remove d2; pick; remove b; pick",
    ],
    { breaks: "An entrant has no chance or a double one, or wins after withdrawing." },
  );
});

it("Items that share a hash code stay apart", () => {
  checkRuns(
    [...CHANGES, "pick"],
    [
      "add a; contains b; remove b; add b; add c; pick; remove a2; contains b; pick; remove c2; pick",
    ],
    {
      breaks: "One entrant is turned away, or removed, in place of another.",
      cause:
        "If the other laws hold, a hash code is standing in for the item. Only `equals` says that two items are the same.",
    },
    true,
  );
});

it("Operations call equals and hashCode only a few times", () => {
  once(
    (trial) => {
      const { set, chance } = riggedSet(trial);
      const { key, cheap, cheapAndTrue } = startWorkload(trial);
      cheapAndTrue("set.add(key(i))", (i) => set.add(key(i)));
      cheapAndTrue("!set.add(key(i))", (i) => !set.add(key(i)));
      cheapAndTrue("set.contains(key(i))", (i) => set.contains(key(i)));
      cheapAndTrue("!set.contains(key(~i))", (i) => !set.contains(key(~i)));
      cheapAndTrue("!set.remove(key(~i))", (i) => !set.remove(key(~i)));
      const picked = trial.define("picked", new Set<Key | undefined>(), "new Set()");
      cheap(
        "(chance.next = i), picked.add(set.pick())",
        (i) => ((chance.next = i), picked.add(set.pick())),
      );
      trial
        .read(picked, "size")
        .toBe(1000, { breaks: "In a large draw, some entrants cannot win." });
      cheapAndTrue("i % 2 ? set.contains(key(i)) : set.remove(key(i))", (i) =>
        i % 2 ? set.contains(key(i)) : set.remove(key(i)),
      );
      trial.assign(chance, "next", 0);
      cheapAndTrue("i % 2 ? set.remove(key(i)) : set.pick() !== undefined", (i) =>
        i % 2 ? set.remove(key(i)) : set.pick() !== undefined,
      );
    },
    {
      breaks: "The set gets slower as it fills.",
      cause: "Find every item by its hash code, and update only one position after a removal.",
    },
  );
});
