import { once, sameData, type Trial } from "samekey/laws";
import { it } from "vitest";
import { rankByValue } from "../../exercises/rank-by-value/solution.ts";
import { explainLostName, explainNameOrder, explainScoreOrder } from "./causes.ts";
import { type Entry, checkTables } from "./tables.ts";

const isTable = (table: unknown): boolean => Array.isArray(table) && table.every(Array.isArray);

/** Requires `inOrder` of every two neighbouring rows. */
function expectRows(
  trial: Trial,
  scores: Map<string, number>,
  inOrder: (above: Entry, below: Entry) => boolean,
  expected: string,
): void {
  const result = trial.call(rankByValue, scores);
  result.toSatisfy(isTable, "an array of [name, score] pairs");
  result.toSatisfy(
    (table) => table.every((row, i) => i === 0 || inOrder(table[i - 1], row)),
    expected,
  );
}

it("Every name appears once, with its own score", () => {
  checkTables(
    (trial, scores, entries) => {
      const result = trial.call(rankByValue, scores);
      // Most answers are in order, which is far quicker to check than membership.
      const ranked = entries.toSorted(
        (a, b) => b[1] - a[1] || Number(a[0] > b[0]) - Number(a[0] < b[0]),
      );
      if (sameData(result.value, ranked)) return;
      const hasTies = new Set(entries.map(([, score]) => score)).size < entries.length;
      if (hasTies) {
        trial.replayWith(
          [
            "const byScore = new TreeMap((a: string, b: string) => scores.get(b)! - scores.get(a)!);",
            "for (const [name, score] of scores) byScore.put(name, score);",
            "console.log(byScore.size);",
          ].join("\n"),
        );
      }
      result.toHaveMembers(ranked);
    },
    {
      breaks: "The table does not show the teams and scores that the map holds.",
      cause: explainLostName,
    },
  );
  once(
    (trial) => {
      const scores = trial.define("scores", new Map([["a", 1]]));
      const table = trial.call(rankByValue, scores).as("table");
      trial.attempt(() => trial.run("table.pop()", () => table.pop()));
      trial.call(rankByValue, scores).toEqual([["a", 1]]);
      trial.run('scores.set("a", 2)', () => scores.set("a", 2));
      trial.call(rankByValue, scores).toEqual([["a", 2]]);
    },
    { breaks: "The table does not show the scores that the map holds now." },
  );
});

it("Higher scores come first", () => {
  checkTables(
    (trial, scores) =>
      expectRows(trial, scores, (above, below) => above[1] >= below[1], "higher scores first"),
    {
      breaks: "A team is ranked below one that it beat.",
      cause: explainScoreOrder,
    },
  );
});

it("Equal scores are in order of name", () => {
  checkTables(
    (trial, scores) =>
      expectRows(
        trial,
        scores,
        // 0 and -0 may count as two scores.
        (above, below) => !Object.is(above[1], below[1]) || above[0] < below[0],
        "equal scores in order of name",
      ),
    {
      breaks:
        "Teams that are level appear in the wrong order, or in one that depends on how the map was filled.",
      cause: explainNameOrder,
    },
  );
});

it("The map is not changed", () => {
  checkTables(
    (trial, scores) => void trial.preserving([scores], () => trial.call(rankByValue, scores)),
    {
      breaks: "Printing the table alters the caller's scores.",
    },
  );
});
