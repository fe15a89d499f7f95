import { fc, fewerItems, ownSizes, ownStrings, type Trial } from "samekey/laws";
import { NEAR_TWINS } from "../support/separators.ts";
import { Room } from "./room.ts";

/** A label for each node and the numbers of its neighbours. Node 0 is the start. */
export type Plan = [label: string, neighbours: number[]][];

export const numbered = (...lists: number[][]): Plan =>
  lists.map((list, index) => [`room ${index}`, list]);

export function plans(shape: "forward" | "any", labels?: string[]): fc.Arbitrary<Plan> {
  const node = fc.tuple(fc.nat(9), fc.array(fc.nat(6), { maxLength: 3 }));
  return fc
    .array(node, { minLength: 1, maxLength: 7 })
    .map((nodes) =>
      nodes.map(([pick, targets], index) => [
        labels?.[pick % labels.length] ?? `room ${index}`,
        targets
          .map((target) => target % nodes.length)
          .filter((target) => shape === "any" || target > index),
      ]),
    );
}

/** The plan without some of its nodes, and then without some of one node's edges. */
export function* smallerPlans(plan: Plan): Generator<Plan> {
  for (const others of fewerItems([...plan.keys()].slice(1))) {
    const places = new Map([0, ...others].map((index, place) => [index, place]));
    yield [0, ...others].map((index) => [
      plan[index][0],
      plan[index][1].flatMap((target) => places.get(target) ?? []),
    ]);
  }
  for (const [index, [label, targets]] of plan.entries()) {
    for (const fewer of fewerItems(targets)) yield plan.with(index, [label, fewer]);
  }
}

const MOST_NODES = 200;
const upTo = (length: number): number[] => [...Array(length).keys()];
const graphOf = (size: number, targets: (index: number) => number[]): Plan =>
  numbered(...upTo(size).map((index) => targets(index).filter((target) => target < size)));
/** The first label is the start's, and it leads to all the others. */
const star = (...labels: string[]): Plan =>
  labels.map((label, index) => [label, index === 0 ? upTo(labels.length).slice(1) : []]);
const chain = graphOf(MOST_NODES, (index) => [index + 1]);

export const trees: Plan[] = [
  numbered([]),
  numbered([1], []),
  numbered([2, 1], [], [3], []),
  star("", "__proto__", "constructor", ...ownStrings()),
  ...NEAR_TWINS.map((labels) => star(...labels)),
  chain,
  graphOf(MOST_NODES, (index) => (index === 0 ? upTo(MOST_NODES).slice(1).reverse() : [])),
];

export const sharing: Plan[] = [
  numbered([1, 1], []),
  numbered([1, 2, 1], [], []),
  numbered([1, 2], [3], [3], []),
  numbered([1, 2], [2], []),
  // More edges lead to one node than it may be copied.
  ...[300, ...ownSizes(2000).slice(-1)].map((count) => numbered(upTo(count).fill(1), [])),
  graphOf(MOST_NODES, (index) => (index < MOST_NODES - 1 ? [index + 1, MOST_NODES - 1] : [])),
  // Edges whose two numbers read the same when run together.
  graphOf(24, (index) => upTo(24).slice(index + 1)),
];

export const cycles: Plan[] = [
  numbered([0]),
  numbered([0, 0]),
  numbered([1], [0]),
  numbered([1], [2], [1, 0]),
  graphOf(MOST_NODES, (index) => [(index + 1) % MOST_NODES, index >> 1]),
];

/** Labels that a namesake of "a" would get if it were numbered. */
const numberedNamesakes = [...new Set(["", "#", ":", "-", "_", " ", ...ownStrings()])].map((mark) =>
  star("a", "a", "a", `a${mark}`, ...[0, 1, 2, 3].flatMap((n) => [`a${mark}${n}`, `${n}${mark}a`])),
);
export const namesakes: Plan[] = [
  star("hall", "hall"),
  star("hall", "loft", "loft"),
  [
    ["hall", [1]],
    ["hall", [0]],
  ],
  [
    ["hall", [1, 2]],
    ["loft", [3]],
    ["loft", [3]],
    ["cellar", []],
  ],
  ...numberedNamesakes,
  // "a1" numbered 1 reads as "a" numbered 11, whether they are counted together or by label.
  star(...upTo(24).map((index) => (index < 3 ? "a1" : "a"))),
  star(...upTo(24).map((index) => (index < 3 ? "1a" : "a"))),
  chain.map(([, targets]) => ["hall", targets]),
];

export function buildRooms(plan: Plan, trial: Trial): Room[] {
  const rooms = plan.map(([label], index) => trial.create(`n${index}`, Room, label));
  plan.forEach(([, targets], index) => {
    const next = targets.map((target) => rooms[target]);
    if (next.length > 0)
      trial.run(
        () => `n${index}.neighbours.push(${next.map((room) => trial.code(room)).join(", ")})`,
        () => rooms[index].neighbours.push(...next),
      );
  });
  return rooms;
}
