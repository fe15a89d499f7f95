import type { Observation, Trial } from "samekey/laws";
import { Leaderboard, type Player } from "../../exercises/repair-leaderboard/solution.ts";
import { type Game, orders } from "./games.ts";

export const rowsOf = (players: Player[]): unknown[] =>
  players.map(({ name, score }) => [name, score]);
export const ROWS_CODE = ".map(({ name, score }) => [name, score])";

/** Plays the moves on a board and on a model, and returns the board and its right ranking. */
export function play(
  trial: Trial,
  [order, moves]: Game,
  readEachMove = false,
): [Leaderboard, Player[]] {
  const [code, compare] = orders[order];
  const board = trial.create("board", Leaderboard, trial.define("compare", compare, code));
  trial.replayWith(() => `console.log(${trial.code(board)}.top(10));`);
  const scores = new Map<string, number>();
  const ranking = (): Player[] =>
    Array.from(scores, ([name, score]) => ({ name, score })).sort(compare);
  for (const [name, gain] of moves) {
    if (gain === undefined) {
      trial.invoke(board, "remove", name).toBe(scores.delete(name));
    } else {
      trial.invoke(board, "addPoints", name, gain);
      scores.set(name, (scores.get(name) ?? 0) + gain);
    }
    if (readEachMove) expectTop(trial, board, ranking(), 10);
  }
  return [board, ranking()];
}

export function readTop(trial: Trial, board: Leaderboard, count: number): Observation<unknown[]> {
  return trial.step(`board.top(${count})${ROWS_CODE}`, () => rowsOf(board.top(count)));
}

function expectTop(trial: Trial, board: Leaderboard, ranking: Player[], count: number): void {
  readTop(trial, board, count).toEqual(rowsOf(ranking.slice(0, count)), (rows) => ({
    cause:
      new Set(rows.map((row) => (row as unknown[])[0])).size < rows.length
        ? "A player was added again while its old entry was still there. Remove it before the score changes."
        : undefined,
  }));
}

export function checkGame(game: Game, trial: Trial): void {
  const [board, ranking] = play(trial, game);
  for (const count of [10, 0, 1, 2, ranking.length]) expectTop(trial, board, ranking, count);
  play(trial, game, true);
}
