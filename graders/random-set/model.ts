import type { Key } from "samekey/laws";
import type { Subject } from "../support/key-scripts.ts";
import { idOf, rankOf } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";
import { expectDraws, riggedSet } from "./rigged-set.ts";

/** "pick b" draws the number 1. "pickAll" tries every number that chance could give, so fairness is exact. */
export type Operation = "add" | "remove" | "contains" | "size" | "pick" | "pickAll";

const WRONG_MEMBERSHIP = { breaks: "A caller is misled about whether an entrant is in the draw." };
const WRONG_SIZE = { breaks: "The set misreports how many entrants it has." };
const UNFAIR = {
  breaks: "The draw does not give each stored entrant one chance, and nobody else any.",
};
const UNSTEADY = {
  breaks: "The same number names a different winner, though nobody came or went.",
};

export const randomSet: Subject<Operation> = {
  mistakes,
  start({ trial, keys }) {
    const rigged = riggedSet(trial);
    const { set, chance } = rigged;
    const model = new Map<string, Key>();
    // What each number has picked since the last call of add or remove.
    const winners = new Map<number, Key | undefined>();

    function pick(number: number): void {
      if (chance.next !== number) trial.assign(chance, "next", number);
      const result = trial.invoke(set, "pick");
      expectDraws(rigged, model.size > 0 ? [model.size] : [], trial);
      if (model.size === 0) result.toBe(undefined, UNFAIR);
      else if (winners.has(number)) result.toBe(winners.get(number), UNSTEADY);
      else {
        const taken = [...winners.values()];
        const left = [...model.values()].filter((item) => !taken.includes(item));
        if (!left.includes(result.value!))
          result.toSatisfy(() => false, left.map((item) => trial.code(item)).join(" or "), UNFAIR);
        winners.set(number, result.value);
      }
    }

    return ({ operation, first }) => {
      const numbers = Math.max(model.size, 1);
      if (operation === "pick") pick(rankOf(first) % numbers);
      else if (operation === "pickAll")
        for (let number = 0; number < numbers; number++) pick(number);
      else if (operation === "size") trial.read(set, "size").toBe(model.size, WRONG_SIZE);
      else {
        const isAdd = operation === "add";
        const item = isAdd ? keys.named(first) : keys.inline(first);
        const isThere = model.has(idOf(first));
        trial.invoke(set, operation, item).toBe(isAdd ? !isThere : isThere, WRONG_MEMBERSHIP);
        if (isAdd && !isThere) model.set(idOf(first), item);
        if (operation === "remove") model.delete(idOf(first));
        if (operation !== "contains") winners.clear();
      }
      expectDraws(rigged, [], trial);
    };
  },
};
