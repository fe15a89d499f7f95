import { copyData, ownNumbers, ownStrings, sameData } from "samekey/laws";
import { cheapestNetwork } from "../../exercises/kruskal-edges/solution.ts";
import { type Edge, edge, edgePairs } from "./inputs.ts";
import { inOrder, referenceNetwork, takenFrom, townsOf } from "./reference.ts";

type Order = (edges: Edge[]) => Edge[];
type Comparator = (a: Edge, b: Edge) => number;

const compare = <T>(x: T, y: T): number => (x < y ? -1 : Number(x > y));
const byCost: Comparator = (a, b) => compare(a.cost, b.cost);
const byTowns =
  (names: (x: string, y: string) => number = compare): Comparator =>
  (a, b) =>
    names(townsOf(a)[0], townsOf(b)[0]) || names(townsOf(a)[1], townsOf(b)[1]);
const sorting =
  (first: Comparator, second?: Comparator): Order =>
  (edges) =>
    edges.toSorted((a, b) => first(a, b) || (second?.(a, b) ?? 0));

/** Wrong orders, each with the words for it. */
const mistakes = (): [Order, string][] => [
  [
    (edges) => sorting(byCost)(edges).filter(({ cost }, at, all) => cost !== all[at - 1]?.cost),
    "Only one edge of each cost is considered. A sorted set takes a tie for a duplicate.",
  ],
  [sorting(byCost), "Edges of equal cost stay in the array's order. Compare their towns next."],
  [
    sorting(byCost, (a, b) => compare(a.from, b.from) || compare(a.to, b.to)),
    "Ties are broken by `from` and then `to`. Edges have no direction, so put each edge's names in order first.",
  ],
  [
    (edges) => inOrder(edges.toReversed()),
    "Of edges that tie on everything, the later one comes first.",
  ],
  [
    sorting(
      byCost,
      byTowns((x, y) => x.localeCompare(y)),
    ),
    "Names are put in the order that `localeCompare` gives. Compare them with `<`.",
  ],
  [
    sorting(
      (a, b) => byCost(a, b) || (a.cost === 0 ? compare(1 / a.cost, 1 / b.cost) : 0),
      byTowns(),
    ),
    "A cost of -0 is put before a cost of 0. They are the same cost.",
  ],
  [
    (edges) => inOrder(edges).filter(({ cost }) => cost !== Infinity),
    "An edge that costs Infinity is never taken.",
  ],
  ...["", ",", ...ownStrings()].map((mark): [Order, string] => [
    sorting(byCost, (a, b) => compare(townsOf(a).join(mark), townsOf(b).join(mark))),
    "Ties are ordered as if the two names were joined into one text. Compare them one at a time.",
  ]),
  ...[Number.EPSILON, ...ownNumbers()].map((tolerance): [Order, string] => [
    sorting((a, b) => (Math.abs(a.cost - b.cost) < tolerance ? 0 : byCost(a, b)), byTowns()),
    "Costs that are close are taken for a tie. Compare them exactly.",
  ]),
];

const placesOf = (network: Edge[], edges: Edge[]): number[] =>
  network.map((taken) => edges.indexOf(taken));
const answerFor = (edges: Edge[]): number[] => placesOf(cheapestNetwork([...edges]), edges);

/** Names a mistake only if it predicts the answer on these edges, and on every fixed pair too. */
export function explainNetwork(
  edges: Edge[],
  passes: (other: Edge[]) => boolean,
): string | undefined {
  if (
    sameData(cheapestNetwork([...edges]), referenceNetwork(edges)) &&
    answerFor(edges).includes(-1)
  ) {
    return "The result holds copies. Return the edge objects that you were given.";
  }
  // Subtraction makes a tie of two infinite costs or not, as it happens.
  const pairs = edgePairs.filter(([a, b]) => Number.isFinite(a.cost) || a.cost !== b.cost);
  const answers = [edges, ...pairs].map((list): [Edge[], number[]] => [list, answerFor(list)]);
  const mistake = mistakes().find(([order]) =>
    answers.every(([list, places]) => sameData(places, placesOf(takenFrom(order(list)), list))),
  );
  if (mistake) return mistake[1];
  const named = edges.map(({ from, to, cost }) => edge(from || "!", to || "!", cost));
  const loop = [edge("a", ""), edge("a", "", 2)];
  return passes(named) && !passes(loop) && passes([edge("a", "!"), edge("a", "!", 2)])
    ? 'A town named "" is mishandled, though other names work. The empty string is falsy.'
    : undefined;
}

export function explainChange(edges: Edge[]): string | undefined {
  const before = [...edges];
  cheapestNetwork(edges);
  const isRearranged =
    edges.length === before.length && !sameData(placesOf(edges, before), placesOf(before, before));
  return isRearranged && before.every((given) => edges.includes(given))
    ? "The call rearranges the caller's array. `toSorted` sorts a copy."
    : undefined;
}

export function explainStale(edges: Edge[]): string | undefined {
  const fresh = copyData(edges);
  return sameData(answerFor(fresh), placesOf(referenceNetwork(fresh), fresh))
    ? "Fresh copies of these edges get the right network, so something from an earlier call is used again."
    : undefined;
}
