import type { Diagnosis } from "samekey/laws";
import { Leaderboard, type Player } from "../../exercises/repair-leaderboard/solution.ts";
import { add, type Game, type Move, opening, orders } from "./games.ts";

function boardAfter([order, moves]: Game, compare = orders[order][1]): Leaderboard {
  const board = new Leaderboard(compare);
  for (const move of moves) {
    if (move[0] === "add") board.addPoints(move[1], move[2]);
    else if (move[0] === "remove") board.remove(move[1]);
    else board.top(move[1]);
  }
  return board;
}

export const explainGame: Diagnosis<Game> = (game, passes) => {
  const [order, moves] = game;
  let calls = 0;
  boardAfter([order, opening], (a, b) => (calls++, orders[order][1](a, b))).top(3);
  if (calls === 0 && order !== 0 && passes([0, moves]))
    return "The board never calls `compare`. The order differs between games.";

  const changes = moves.filter(([kind]) => kind !== "top");
  const lastChange = moves.findLastIndex(([kind]) => kind !== "top");
  const unread = [...changes, ...moves.slice(lastChange + 1)];
  if (
    unread.length < moves.length &&
    passes([order, unread]) &&
    passes([order, moves.slice(0, lastChange)])
  ) {
    return "The result is right if `top` is not called before the last change. An earlier read leaves something out of date.";
  }

  if (moves.some(([kind]) => kind === "remove")) {
    const [player] = boardAfter([0, [add("a", 5), ["remove", "a"], add("a", 1)]]).top(1);
    if (player.score === 6)
      return "A removed player comes back with the old score. `remove` must forget it.";
  }

  const totals = new Map<string, number>();
  const removals: Move[] = [];
  for (const move of changes) {
    if (move[0] === "add") totals.set(move[1], (totals.get(move[1]) ?? 0) + move[2]);
    else removals.push(move);
  }
  const atOnce = [...Array.from(totals, ([name, total]) => add(name, total)), ...removals];
  const isAllowed = [...totals.values()].every((total) => Math.abs(total) <= 1000);
  if (atOnce.length === changes.length || !isAllowed || !passes([order, atOnce])) return undefined;
  const names = boardAfter(game)
    .top(1_000)
    .map(({ name }) => name);
  return new Set(names).size < names.length
    ? "A player is listed twice after a change of score. Take the old entry out of the tree before the score changes."
    : undefined;
};

export function explainTampering(): string | undefined {
  const change = (tamper: (result: Player[]) => unknown): Player | undefined => {
    const board = boardAfter([0, [add("a", 1)]]);
    tamper(board.top(10));
    return board.top(10).at(0);
  };
  if (change(() => undefined)?.score !== 1) return undefined;
  if (change(([player]) => Reflect.set(player, "score", 5))?.score === 5) {
    return "`top` hands out player objects that the board goes on using. Copy the players as well as the array.";
  }
  return change((result) => Reflect.set(result, "length", 0)) === undefined
    ? "`top` hands out an array that the board goes on using. Return a new one each time."
    : undefined;
}

export function explainChangedResult(): string | undefined {
  const board = boardAfter([0, [add("a", 1)]]);
  const [player] = board.top(10);
  board.addPoints("a", 1);
  return player.score === 2
    ? "`addPoints` changes a player object that `top` has already handed out. Return copies."
    : undefined;
}

/** Finds which half of a round is the costly one. */
export function explainCost(): string | undefined {
  let calls = 0;
  const moves = Array.from({ length: 200 }, (_, n) => add(`p${n}`, (n * 77) % 200));
  const board = boardAfter([0, [...moves, ["top", 3]]], (a, b) => (calls++, orders[0][1](a, b)));
  calls = 0;
  board.addPoints("p1", 30);
  const adding = calls;
  board.top(3);
  if (adding >= 199)
    return "One `addPoints` makes a comparison for every player. Move only the one whose score changed.";
  return calls - adding >= 199
    ? "One `top(3)` makes a comparison for every player. Keep the board in order between calls."
    : undefined;
}
