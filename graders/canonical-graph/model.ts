import { Key } from "samekey/laws";
import { Graph } from "../../exercises/canonical-graph/solution.ts";
import type { Subject } from "../support/key-scripts.ts";
import { idOf } from "../support/twin-keys.ts";
import { mistakes } from "./causes.ts";

export type Operation = "edge" | "nodes" | "neighbours";

const WRONG_NODES = { breaks: "A search that starts from `nodes` marks the wrong objects." };
const WRONG_EDGES = { breaks: "A search follows the wrong edges." };
const COPY = { breaks: "A search marks a copy, and visits the node again." };

export const graph: Subject<Operation> = {
  mistakes,
  start({ trial, keys }) {
    const made = trial.create("graph", Graph<Key>);
    const firsts = new Map<string, Key>();
    const edges = new Map<string, Set<string>>();
    const arrive = (name: string): Key => {
      const node = keys.named(name);
      if (!firsts.has(idOf(name))) firsts.set(idOf(name), node);
      return node;
    };
    return ({ operation, first, second }) => {
      const from = idOf(first);
      if (operation === "edge") {
        trial.invoke(made, "addEdge", arrive(first), arrive(second));
        edges.set(from, (edges.get(from) ?? new Set<string>()).add(idOf(second)));
        keys.replayEqualPair(second);
      } else if (operation === "nodes") {
        trial.invoke(made, "nodes").toHaveMembers([...firsts.values()], WRONG_NODES);
      } else {
        const ids = [...(edges.get(from) ?? [])];
        const result = trial.invoke(made, "neighbours", keys.inline(first));
        keys.expectAll(result, ids, WRONG_EDGES);
        result.toHaveMembers(
          ids.map((id) => firsts.get(id)),
          COPY,
        );
      }
    };
  },
};
