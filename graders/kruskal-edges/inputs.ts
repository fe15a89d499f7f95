import { fc } from "samekey/laws";
import { DroppableSteps } from "../support/droppable-steps.ts";

export interface Edge {
  from: string;
  to: string;
  cost: number;
}

export const edge = (from: string, to: string, cost = 1): Edge => ({ from, to, cost });

const towns = fc.constantFrom("a", "b", "B", "ab", "");
export const graphs = new DroppableSteps(
  fc.tuple(towns, towns, fc.constantFrom(-1, 0, 0.5, 2, 10)).map((args) => edge(...args)),
);

const namePairs = [
  ["B", "a"],
  ["10", "9"],
  ["", "a"],
  ["a", "a "],
  ["a", "a\0"],
  ["e\u0301", "\u00e9"],
  ["\u{1f600}", "\uff5e"],
  ["__proto__", "constructor"],
];
const costPairs = [
  [0, -0],
  [Infinity, Infinity],
  [-Infinity, -Infinity],
  [Infinity, Number.MAX_VALUE],
  [Number.MIN_VALUE, 0],
  [0.1 + 0.2, 0.3],
  [2 ** 32, 0],
  [-1, -2],
];
export const edgePairs = [
  [edge("b", "c"), edge("c", "a")],
  [edge("a", "d"), edge("b", "c")],
  [edge("a", "b"), edge("b", "a")],
  [edge("a", "b"), edge("a", "b")],
  ...namePairs.flatMap(([a, b]) => [
    [edge(a, "\uffff"), edge("\uffff", b)],
    [edge("", a), edge(b, "")],
    [edge(a, b), edge(a, "\uffff")],
  ]),
  ...costPairs.flatMap(([a, b]) => [
    [edge("a", "b", a), edge("c", "d", b)],
    [edge("a", "b", b), edge("c", "d", a)],
  ]),
];
