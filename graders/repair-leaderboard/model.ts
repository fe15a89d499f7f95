import type { Observation, Trial } from "samekey/laws";
import { Leaderboard, type Player } from "../../exercises/repair-leaderboard/solution.ts";
import { type Game, type Move, orders, top } from "./games.ts";

export const rowsOf = (players: Player[]): unknown[] =>
  players.map(({ name, score }) => [name, score]);
export const ROWS_CODE = ".map(({ name, score }) => [name, score])";

/** Drives the board under test beside a map of scores, and requires the same results of both. */
export class CheckedBoard {
  readonly board: Leaderboard;
  readonly #trial: Trial;
  readonly #compare: (a: Player, b: Player) => number;
  readonly #scores = new Map<string, number>();

  constructor(trial: Trial, [order, moves]: Game) {
    const [code, compare] = orders[order];
    this.#trial = trial;
    this.#compare = compare;
    this.board = trial.create("board", Leaderboard, trial.define("compare", compare, code));
    trial.replayWith(() => `console.log(${trial.code(this.board)}.top(10));`);
    this.play(...moves);
  }

  play(...moves: Move[]): void {
    for (const move of moves) {
      if (move[0] === "top") {
        this.read(move[1]).toEqual(rowsOf(this.ranking().slice(0, move[1])));
      } else if (move[0] === "remove") {
        this.#trial.invoke(this.board, "remove", move[1]).toBe(this.#scores.delete(move[1]));
      } else {
        const [, name, points] = move;
        this.#trial.invoke(this.board, "addPoints", name, points);
        this.#scores.set(name, (this.#scores.get(name) ?? 0) + points);
      }
    }
  }

  read(count: number): Observation<unknown[]> {
    return this.#trial.step(
      () => `${this.#trial.code(this.board)}.top(${count})${ROWS_CODE}`,
      () => rowsOf(this.board.top(count)),
    );
  }

  ranking(): Player[] {
    return Array.from(this.#scores, ([name, score]) => ({ name, score })).sort(this.#compare);
  }
}

export function checkGame(game: Game, trial: Trial): void {
  new CheckedBoard(trial, game).play(top());
}
