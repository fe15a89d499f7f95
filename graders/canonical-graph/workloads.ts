import { Key, type Trial } from "samekey/laws";
import { Graph } from "../../exercises/canonical-graph/solution.ts";
import type { Workload } from "../support/cost.ts";

/** The one edge out of each node leads to a hub, back to itself, or to the next node. */
export function loadAndAsk({ key, loop }: Workload, trial: Trial): void {
  const graph = trial.create("graph", Graph<Key>);
  const to = (i: number): Key => key([0, i, i + 1][i % 3]);
  const add = "graph.addEdge(key(i), key([0, i, i + 1][i % 3]))";
  loop(add, (i) => graph.addEdge(key(i), to(i)));
  loop(
    "graph.neighbours(key(i))",
    (i) => graph.neighbours(key(i)),
    (i) => [to(i)],
  );
  loop(add, (i) => graph.addEdge(key(i), to(i)));
  loop(
    "graph.neighbours(key(~i))",
    (i) => graph.neighbours(key(~i)),
    () => [],
  );
}

/** Asks between changes, where work that is put off until a question would be done again and again. */
export function askWhileLoading({ key, loop }: Workload, trial: Trial): void {
  const graph = trial.create("graph", Graph<Key>);
  loop(
    "i % 2 ? graph.neighbours(key(i - 1)) : void graph.addEdge(key(i), key(i + 1))",
    (i) => (i % 2 ? graph.neighbours(key(i - 1)) : void graph.addEdge(key(i), key(i + 1))),
    (i) => (i % 2 ? [key(i)] : undefined),
  );
}

/** One node with an edge to each of many, which must all stay the first objects. */
export function fanOut({ key, loop, size }: Workload & { size: number }, trial: Trial): void {
  const graph = trial.create("graph", Graph<Key>);
  const firsts = trial.define<Key[]>("firsts", []);
  loop("graph.addEdge((firsts[i] = key(i)), key(i))", (i) =>
    graph.addEdge((firsts[i] = key(i)), key(i)),
  );
  loop("graph.addEdge(key(0), key(i))", (i) => graph.addEdge(key(0), key(i)));
  loop("graph.addEdge(key(0), key(i))", (i) => graph.addEdge(key(0), key(i)));
  const lists = {
    "graph.nodes()": () => graph.nodes(),
    "graph.neighbours(key(0))": () => graph.neighbours(key(0)),
  };
  for (const [code, list] of Object.entries(lists)) {
    trial.step(`${code}.length`, () => list().length).toBe(size);
    trial
      .step(`new Set([...firsts, ...${code}]).size`, () => new Set([...firsts, ...list()]).size)
      .toBe(size);
  }
}
