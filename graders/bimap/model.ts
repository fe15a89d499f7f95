import { Key } from "samekey/laws";
import { BiMap } from "../../exercises/bimap/solution.ts";
import type { Subject } from "../support/key-scripts.ts";
import { idOf } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";

/** A plain "put" skips a taken value, so that only the laws with "contest" depend on refusal. */
export type Operation = "put" | "contest" | "forcePut" | "get" | "keyOf" | "remove" | "size";

const WRONG_SIZE = { breaks: "The map misreports how many pairs it holds." };
const WRONG_KEY = { breaks: "A caller is misled about which key owns a value." };
const WRONG_VALUE = { breaks: "A caller is misled about which value a key has." };
const WRONG_PREVIOUS = { breaks: "A caller is misled about which value the key had before." };
const REFUSED_AGAIN = {
  message: "The last call threw, but putting a pair that is already there is allowed.",
  breaks: "A harmless repeat stops the program.",
};

export const biMap: Subject<Operation> = {
  mistakes,
  start({ trial, keys }) {
    const map = trial.create("map", BiMap<Key, Key>);
    const model = new Map<string, string>();
    const ownerOf = (value: string): string | undefined =>
      [...model.keys()].find((key) => model.get(key) === value);
    return ({ operation, first, second }) => {
      const a = idOf(first);
      if (operation === "size") trial.read(map, "size").toBe(model.size, WRONG_SIZE);
      else if (operation === "keyOf")
        keys.expectOne(trial.invoke(map, "keyOf", keys.inline(first)), ownerOf(a), WRONG_KEY);
      else if (operation === "get")
        keys.expectOne(trial.invoke(map, "get", keys.inline(first)), model.get(a), WRONG_VALUE);
      else if (operation === "remove") {
        const result = trial.invoke(map, "remove", keys.inline(first));
        keys.expectOne(result, model.get(a), WRONG_PREVIOUS);
        model.delete(a);
      } else {
        const b = idOf(second);
        const owner = ownerOf(b);
        const isTaken = owner !== undefined && owner !== a;
        const method = operation === "forcePut" ? "forcePut" : "put";
        const put = () => trial.invoke(map, method, keys.inline(first), keys.inline(second));
        if (operation === "forcePut" || !isTaken) {
          const check = (): void => keys.expectOne(put(), model.get(a), WRONG_PREVIOUS);
          if (owner !== a) check();
          else if (trial.attempt(check).threw) trial.fail(REFUSED_AGAIN);
          if (isTaken) model.delete(owner);
          model.set(a, b);
        } else if (operation === "contest" && !(trial.attempt(put).thrown instanceof Error)) {
          trial.fail({
            message: `The value "${b}" belongs to the key "${owner}", so put must throw an Error.`,
            breaks: "A caller gets no Error to say that the value is taken.",
          });
        }
      }
    };
  },
};
