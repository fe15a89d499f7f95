import { once } from "samekey/laws";
import { it } from "vitest";
import { checkManyKeys, startWorkload, WORKLOAD } from "../support/cost.ts";
import { checkOwnState, checkScripts, checkSideBySide } from "../support/key-scripts.ts";
import { type Operation, randomSet } from "./model.ts";
import { riggedSet } from "./rigged-set.ts";
import { changeAndAsk, fillAndAsk, replaceOften } from "./workloads.ts";

const CHANGES: Operation[] = ["add", "add", "remove", "contains", "size"];
const EVERYTHING: Operation[] = [...CHANGES, "pick", "pickAll"];

it("Each set has its own items", () => {
  checkOwnState(
    (trial, name) => riggedSet(trial, name).set,
    (trial, made, keys) => trial.invoke(made, "add", keys.inline("x")),
    (trial, made) => trial.read(made, "size"),
  );
  checkSideBySide(randomSet, EVERYTHING);
});

it("Equal items are one member", () => {
  checkScripts(randomSet, {
    operations: CHANGES,
    walks: 16,
    examples: [
      "remove a; add a1; add a; size; contains a; contains a1; remove a; contains a1; remove a1; size; add a1",
      "add a; add b; add c; remove a; remove c; contains b; contains c; remove b; contains b",
    ],
  });
});

it("Each number picks a different stored item", () => {
  checkScripts(randomSet, {
    operations: EVERYTHING,
    walks: 32,
    examples: [
      "pick; add a; pick; add a; pick; remove a; pick; add a; pick",
      "add a; add b; add c; pickAll; remove a; add d; pickAll",
      "add a; add b; pickAll; contains b; pickAll; contains a; contains c; size; pickAll",
      "add a; add b; add c; add d; remove a; pickAll; remove d; pickAll; remove b; pickAll",
    ],
  });
  checkManyKeys((workload, trial) => fillAndAsk(workload, workload.size, trial), { most: 1_000 });
  checkManyKeys(changeAndAsk, { most: 1_000 });
  checkManyKeys(replaceOften);
});

it("Items that share a hash code stay apart", () => {
  checkScripts(randomSet, {
    operations: EVERYTHING,
    colliding: true,
    walks: 20,
    examples: [
      "add a; contains b; remove b; add b; add c; pickAll; remove a; contains b; pickAll; remove c; pickAll",
    ],
  });
  checkManyKeys((workload, trial) => fillAndAsk(workload, workload.size, trial), {
    colliding: true,
  });
  checkManyKeys(changeAndAsk, { colliding: true });
});

it("Operations call equals and hashCode only a few times", () => {
  const options = { breaks: "The set gets slower as it fills." };
  once((trial) => fillAndAsk(startWorkload(trial), WORKLOAD, trial), options);
  once((trial) => changeAndAsk(startWorkload(trial), trial), options);
});
