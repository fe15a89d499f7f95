import { Key, type Observation } from "samekey/laws";
import { Multimap } from "../../exercises/multimap/solution.ts";
import type { Subject } from "../support/key-scripts.ts";
import { idOf } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";

/** "removeValue" takes the second name. "spoilGet" and "spoilKeys" change the array that they are given. */
export type Operation =
  "put" | "get" | "remove" | "removeValue" | "keys" | "size" | "spoilGet" | "spoilKeys";

const WRONG_PRESENCE = { breaks: "A caller is misled about whether a pair was there." };
const WRONG_COUNT = { breaks: "A caller is misled about how many pairs there are." };
const WRONG_VALUES = { breaks: "A caller is misled about which values a key has." };
const WRONG_KEYS = { breaks: "A caller is misled about which keys have values." };

export const multimap: Subject<Operation> = {
  mistakes,
  start({ trial, keys }) {
    const map = trial.create("map", Multimap<Key, Key>);
    let pairs: [string, string][] = [];
    const drop = (matches: (pair: [string, string]) => boolean): number => {
      const before = pairs.length;
      pairs = pairs.filter((pair) => !matches(pair));
      return before - pairs.length;
    };
    const spoil = (result: Observation<Key[]>): void => {
      const array = result.as("array");
      const stray = keys.inline("z");
      trial.attempt(() =>
        trial.run(
          () => `${trial.code(array)}[0] = ${trial.code(stray)}`,
          () => (array[0] = stray),
        ),
      );
    };
    return ({ operation, first, second }) => {
      const [a, b] = [idOf(first), idOf(second)];
      if (operation === "put" || operation === "remove") {
        const wasThere = drop((pair) => pair[0] === a && pair[1] === b) > 0;
        if (operation === "put") pairs.push([a, b]);
        trial
          .invoke(map, operation, keys.inline(first), keys.inline(second))
          .toBe(operation === "put" ? !wasThere : wasThere, WRONG_PRESENCE);
      } else if (operation === "removeValue") {
        const count = drop((pair) => pair[1] === b);
        trial.invoke(map, "removeValue", keys.inline(second)).toBe(count, WRONG_COUNT);
      } else if (operation === "size") trial.read(map, "size").toBe(pairs.length, WRONG_COUNT);
      else if (operation === "get" || operation === "spoilGet") {
        const result = trial.invoke(map, "get", keys.inline(first));
        const values = pairs.filter((pair) => pair[0] === a).map((pair) => pair[1]);
        keys.expectAll(result, values, WRONG_VALUES);
        if (operation === "spoilGet") spoil(result);
      } else {
        const result = trial.invoke(map, "keys");
        keys.expectAll(result, [...new Set(pairs.map((pair) => pair[0]))], WRONG_KEYS);
        if (operation === "spoilKeys") spoil(result);
      }
    };
  },
};
