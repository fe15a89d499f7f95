import { fc, fewerItems, oneOf, ownNumbers, ownSizes, shrinkParts } from "samekey/laws";
import type { Player } from "../../exercises/repair-leaderboard/solution.ts";
import { hardTextPairs } from "../support/comparators.ts";

export type Move =
  ["add", name: string, points: number] | ["remove", name: string] | ["top", count: number];
export type Game = [order: number, moves: Move[]];

const byName = (a: Player, b: Player): number => Number(a.name > b.name) - Number(a.name < b.name);
const BY_NAME = "Number(a.name > b.name) - Number(a.name < b.name)";

export const orders: [code: string, compare: (a: Player, b: Player) => number][] = [
  [`(a, b) => b.score - a.score || ${BY_NAME}`, (a, b) => b.score - a.score || byName(a, b)],
  [`(a, b) => a.score - b.score || -(${BY_NAME})`, (a, b) => a.score - b.score || -byName(a, b)],
  // Nearest to 0 leads, so more points may move a player either way.
  [
    `(a, b) => (Math.abs(a.score) - Math.abs(b.score) || ${BY_NAME}) / 4096`,
    (a, b) => (Math.abs(a.score) - Math.abs(b.score) || byName(a, b)) / 4096,
  ],
  // A player ties with its own old entry.
  [`(a, b) => (${BY_NAME}) * 2 ** 32`, (a, b) => byName(a, b) * 2 ** 32],
];

export const add = (name: string, points: number): Move => ["add", name, points];
export const remove = (name: string): Move => ["remove", name];
export const top = (count = 10): Move => ["top", count];

const names = fc.constantFrom("a", "b", "c", "d", "e", "A", "", "__proto__");
const points = oneOf(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -1000, max: 1000 }));
export const scoring = fc.tuple(names, points).map(([name, gain]) => add(name, gain));
export const removing = names.map(remove);
export const reading = fc.constantFrom(10, 0, 1, 2, 3).map(top);

export const games = (...moves: fc.Arbitrary<Move>[]): fc.Arbitrary<Game> =>
  fc.tuple(fc.nat(orders.length - 1), fc.array(oneOf(...moves), { maxLength: 20, size: "max" }));

export const fewerMoves = shrinkParts<Game>({ 1: fewerItems });

export const opening = [add("a", 3), add("b", 2), add("c", 1)];

const inEveryOrder = (...lists: Move[][]): Game[] =>
  lists.flatMap((moves) => orders.map((_, order): Game => [order, moves]));

/** The change, with no read before it and then between two like reads. */
const withReads = (change: Move[]): Move[][] => [
  [...opening, ...change],
  ...[1, 2, 10].map((count) => [...opening, top(count), ...change, top(count)]),
];

const ownPoints = ownNumbers()
  .flatMap((k) => [k, -k])
  .filter((k) => Number.isInteger(k) && Math.abs(k) > 1);

/** Takes a player to `score` in the largest steps allowed. */
const climb = (score: number): Move[] =>
  Array.from({ length: Math.ceil(Math.abs(score) / 1000) }, (_, at) =>
    add("a", Math.sign(score) * Math.min(1000, Math.abs(score) - 1000 * at)),
  );

export const scoringGames: Game[] = [
  [0, []],
  ...inEveryOrder(
    ...[
      [add("c", 5)],
      [add("b", 5)],
      [add("d", 0)],
      [add("a", -3)],
      [add("a", -6), add("a", 6)],
    ].flatMap(withReads),
    [...opening, top(0), top(1), top(2), top(3), top(4), top(2 ** 32), top(2 ** 53)],
  ),
  ...hardTextPairs().map(([x, y]): Game => [0, [add(x, 1), add(y, 1), top(), add(x, -1)]]),
  [0, [add("a1", 1), add("a", 11)]],
  ...[66_000, -66_000, ...ownPoints.filter((k) => Math.abs(k) <= 1e6)].map((score): Game => [
    0,
    [...climb(score), top(), add("a", 1), add("a", -2)],
  ]),
  ...[40, ...ownSizes(1_100)].map((size): Game => [
    0,
    [
      ...Array.from({ length: size }, (_, n) => add(`p${n}`, n % 7)),
      add("p6", -9),
      top(size),
      add("p0", 9),
      top(size + 1),
    ],
  ]),
];

export const removingGames: Game[] = [
  [0, [remove("a")]],
  [0, [add("a", 0), remove("a"), remove("a")]],
  ...inEveryOrder(
    ...[
      [remove("a")],
      [remove("b"), add("b", 1)],
      [remove("b"), add("d", 2)],
      [add("b", 5), remove("b"), remove("d")],
    ].flatMap(withReads),
  ),
  ...hardTextPairs().map(([x, y]): Game => [0, [add(x, 1), remove(y), add(y, 2), remove(x)]]),
];
