import { fc, oneOf } from "samekey/laws";
import type { Player } from "../../exercises/repair-leaderboard/solution.ts";

/** Without points, the player is removed. */
type Move = [name: string, points?: number];
export type Game = [order: number, moves: Move[]];

const byName = (a: Player, b: Player): number => Number(a.name > b.name) - Number(a.name < b.name);
const BY_NAME = "Number(a.name > b.name) - Number(a.name < b.name)";
export const orders: [code: string, compare: (a: Player, b: Player) => number][] = [
  [`(a, b) => b.score - a.score || ${BY_NAME}`, (a, b) => b.score - a.score || byName(a, b)],
  [`(a, b) => a.score - b.score || -(${BY_NAME})`, (a, b) => a.score - b.score || -byName(a, b)],
];

const names = fc.constantFrom("a", "b", "c", "d", "e", "A", "", "__proto__");
const points = oneOf(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -1000, max: 1000 }));
export const scoring: fc.Arbitrary<Move> = fc.tuple(names, points);
export const removing: fc.Arbitrary<Move> = fc.tuple(names);
export const games = (move: fc.Arbitrary<Move>): fc.Arbitrary<Game> =>
  fc.tuple(fc.nat(1), fc.array(move, { maxLength: 20, size: "max" }));
export const opening: Move[] = [
  ["a", 3],
  ["b", 2],
  ["c", 1],
];
