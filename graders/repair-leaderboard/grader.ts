import { forAll, forEachCase, once } from "samekey/laws";
import { it } from "vitest";
import { Leaderboard } from "../../exercises/repair-leaderboard/solution.ts";
import { explainChangedResult, explainCost, explainGame, explainTampering } from "./causes.ts";
import {
  add,
  fewerMoves,
  type Game,
  games,
  opening,
  orders,
  reading,
  remove,
  removing,
  removingGames,
  scoring,
  scoringGames,
  top,
} from "./games.ts";
import { CheckedBoard, checkGame, ROWS_CODE, rowsOf } from "./model.ts";

const SMALL_GAMES: Game[] = [
  [0, []],
  [0, [add("a", 1)]],
  [0, opening],
  [1, [...opening, add("b", 1), remove("c")]],
];

it("top lists each player once, in order", () => {
  const breaks = "The board does not show the real standings.";
  forAll(games(scoring, scoring, reading), checkGame, {
    examples: scoringGames,
    runs: scoringGames.length + 30,
    shrink: fewerMoves,
    breaks,
    cause: explainGame,
  });
  once(
    (trial) => {
      const first = new CheckedBoard(trial, [0, [add("a", 1)]]);
      const second = new CheckedBoard(trial, [1, [add("a", 2), add("b", 3)]]);
      first.play(add("b", 4), top());
      second.play(top());
    },
    { breaks },
  );
});

it("remove takes a player off the board", () => {
  forAll(games(scoring, scoring, removing, reading), checkGame, {
    examples: removingGames,
    runs: removingGames.length + 30,
    shrink: fewerMoves,
    breaks: "The board is wrong about who is playing, or about their scores.",
    cause: explainGame,
  });
});

it("Changing a result does not change the board", () => {
  forEachCase(
    SMALL_GAMES.flatMap((game) =>
      [10, 0, 1, 2, 3].flatMap((count) =>
        [true, false].map((isFirstRead) => ({ game, count, isFirstRead })),
      ),
    ),
    ({ game, count, isFirstRead }, trial) => {
      const checked = new CheckedBoard(trial, game);
      if (!isFirstRead) checked.play(top(count));
      const result = trial.invoke(checked.board, "top", count).as("result");
      const tamper = (code: string, change: () => unknown): void =>
        void trial.attempt(() => trial.run(code, change));
      result.forEach((player, index) => {
        tamper(`result[${index}].score = 5000`, () => (player.score = 5000));
        tamper(`result[${index}].name = "z"`, () => (player.name = "z"));
      });
      tamper('result.unshift({ name: "y", score: 9 })', () =>
        result.unshift({ name: "y", score: 9 }),
      );
      checked.play(top(count), add("a", 1), top());
    },
    { breaks: "The board no longer shows the real standings.", cause: explainTampering },
  );
});

it("Later points do not change an earlier result", () => {
  forEachCase(
    SMALL_GAMES.flatMap((game) => [10, 1, 3].map((count) => ({ game, count }))),
    ({ game, count }, trial) => {
      const checked = new CheckedBoard(trial, game);
      const { board } = checked;
      const result = trial.invoke(board, "top", count).as("result");
      const readResult = () => trial.step(`result${ROWS_CODE}`, () => rowsOf(result));
      const before = readResult().value;
      for (const { name } of checked.ranking()) trial.invoke(board, "addPoints", name, 1);
      trial.invoke(board, "addPoints", "new", 9);
      trial.invoke(board, "top", count);
      readResult().toEqual(before);
      for (const { name } of checked.ranking()) trial.invoke(board, "remove", name);
      readResult().toEqual(before);
    },
    {
      breaks: "Last round's table changes after it has been handed out.",
      cause: explainChangedResult,
    },
  );
});

it("A round takes few comparisons", () => {
  // With no spread, the players join level and in order, which unbalances a plain tree.
  forEachCase(
    [7919, 0],
    (spread, trial) => {
      const [code, compare] = orders[spread === 0 ? 1 : 0];
      trial.define("compare", compare, code);
      const counter = trial.define("counter", { calls: 0 });
      const board = trial.define(
        "board",
        new Leaderboard((a, b) => (counter.calls++, compare(a, b))),
        "new Leaderboard((a, b) => (counter.calls++, compare(a, b)))",
      );
      const players = trial.define(
        "players",
        Array.from({ length: 500 }, (_, n) => ({
          name: `p${100 + n}`,
          score: ((n * spread) % 2001) - 1000,
        })),
        `Array.from({ length: 500 }, (_, n) => ({ name: "p" + (100 + n), score: ((n * ${spread}) % 2001) - 1000 }))`,
      );
      trial.run("for (const { name, score } of players) board.addPoints(name, score)", () => {
        for (const { name, score } of players) board.addPoints(name, score);
      });
      trial.assign(counter, "calls", 0);
      // The loop stops at the limit, so that a slow answer gets this report and not a timeout.
      trial.run(
        [
          "for (let round = 0; round < 200 && counter.calls <= 20000; round++) {",
          "  const player = players[(round * 37) % 500];",
          "  const gain = ((round * 613) % 2001) - 1000;",
          "  player.score += gain;",
          "  board.addPoints(player.name, gain);",
          "  board.top(3);",
          "}",
        ].join("\n"),
        () => {
          for (let round = 0; round < 200 && counter.calls <= 20000; round++) {
            const player = players[(round * 37) % 500];
            const gain = ((round * 613) % 2001) - 1000;
            player.score += gain;
            board.addPoints(player.name, gain);
            board.top(3);
          }
        },
      );
      trial.read(counter, "calls").toSatisfy(
        (calls) => calls <= 20000,
        "at most 20000",
        () => ({
          message: "The rounds used up the 20,000 calls to compare that are allowed for all 200.",
          cause: explainCost(),
        }),
      );
      const ranked = trial.define("ranked", board.top(600), "board.top(600)");
      trial.read(ranked, "length").toBe(500);
      trial.run("players.sort(compare)", () => players.sort(compare));
      trial
        .step(
          "ranked.findIndex(({ name, score }, i) => name !== players[i].name || score !== players[i].score)",
          () =>
            ranked.findIndex(
              ({ name, score }, i) => name !== players[i].name || score !== players[i].score,
            ),
        )
        .toBe(-1, { message: "After the rounds, top(600) is not the 500 players in order." });
    },
    { breaks: "A large board is slow or wrong." },
  );
});
