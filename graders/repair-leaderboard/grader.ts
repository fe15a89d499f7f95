import { forAll, once, oneOf } from "samekey/laws";
import { it } from "vitest";
import { Leaderboard } from "../../exercises/repair-leaderboard/solution.ts";
import { orders, scoring, removing, games, opening } from "./games.ts";
import { rowsOf, ROWS_CODE, play, readTop, checkGame } from "./model.ts";

it("top lists each player once, in order", () => {
  forAll(games(scoring), checkGame, {
    runs: 60,
    examples: [
      [0, []],
      [0, [...opening, ["c", 5]]],
      [0, [...opening, ["b", 5]]],
      [1, [...opening, ["a", -3], ["a", 2], ["d", 0]]],
      [
        0,
        [
          ["", 0],
          ["__proto__", 0],
          ["", -1],
        ],
      ],
    ],
    breaks: "The board shows the wrong leader, or one player twice.",
  });
});

it("remove takes a player off the board", () => {
  forAll(games(oneOf(scoring, scoring, removing)), checkGame, {
    runs: 60,
    examples: [
      [0, [["a"]]],
      [0, [["a", 0], ["a"], ["a"]]],
      [0, [...opening, ["b"], ["b", 1]]],
      [0, [...opening, ["b", 5], ["a"], ["d"]]],
    ],
    breaks: "A player who has left stays on the board, or comes back with an old score.",
  });
});

it("Changing a result does not change the board", () => {
  forAll(
    games(scoring),
    (game, trial) => {
      const [board] = play(trial, game);
      for (const count of [1, 10]) {
        const before = readTop(trial, board, count).value;
        const result = trial.invoke(board, "top", count).as("result");
        const name = trial.code(result);
        result.forEach((player, index) => {
          trial.attempt(() =>
            trial.run(`${name}[${index}].score = 5000`, () => (player.score = 5000)),
          );
        });
        trial.attempt(() => trial.run(`${name}.pop()`, () => result.pop()));
        readTop(trial, board, count).toEqual(before);
      }
    },
    {
      runs: 20,
      examples: [
        [0, [["a", 1]]],
        [0, opening],
      ],
      breaks: "Any caller can change a key inside the tree, and put the board out of order.",
      cause: "`top` hands out the board's own objects. Copy the players as well as the array.",
    },
  );
});

it("Later points do not change an earlier result", () => {
  forAll(
    games(scoring),
    (game, trial) => {
      const [board, ranking] = play(trial, game);
      const result = trial.invoke(board, "top", 10).as("result");
      const readResult = () => trial.step(`result${ROWS_CODE}`, () => rowsOf(result));
      const before = readResult().value;
      for (const { name } of ranking) trial.invoke(board, "addPoints", name, 1);
      trial.invoke(board, "addPoints", "new", 1);
      trial.invoke(board, "top", 10);
      readResult().toEqual(before);
      for (const { name } of ranking) trial.invoke(board, "remove", name);
      readResult().toEqual(before);
    },
    {
      runs: 20,
      examples: [
        [0, [["a", 1]]],
        [0, opening],
      ],
      breaks: "Last round's table changes after it has been handed out.",
      cause: "The result shares objects with the board.",
    },
  );
});

it("A round takes few comparisons", () => {
  once(
    (trial) => {
      const [code, compare] = orders[0];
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
          name: `p${n}`,
          score: ((n * 7919) % 2001) - 1000,
        })),
        "Array.from({ length: 500 }, (_, n) => ({ name: `p${n}`, score: ((n * 7919) % 2001) - 1000 }))",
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
      trial.read(counter, "calls").toSatisfy((calls) => calls <= 20000, "at most 20000", {
        message: "The rounds used up the 20,000 calls to compare that are allowed for all 200.",
        cause:
          "Sorting or scanning the board compares every player. Move only the one whose score changed.",
      });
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
