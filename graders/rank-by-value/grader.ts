import { sameData, type Trial } from "samekey/laws";
import { it } from "vitest";
import { rankByValue } from "../../exercises/rank-by-value/solution.ts";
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
  result.toSatisfy(isTable, "an array of [name, score] pairs", {
    cause: "Spread the entries into an array.",
  });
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
      result.toHaveMembers(ranked, (table) => ({
        cause:
          hasTies && table.length < entries.length
            ? "Two names were taken for one key. A tree keeps one of any two keys for which its comparator returns 0."
            : undefined,
      }));
    },
    { breaks: "A team is missing from the table, or is shown with another's score." },
  );
});

it("Higher scores come first", () => {
  checkTables(
    (trial, scores) =>
      expectRows(trial, scores, (above, below) => above[1] >= below[1], "higher scores first"),
    {
      breaks: "A team is ranked below one that it beat.",
      cause:
        "The comparator must be negative when the first score is higher, however slightly. Compare scores as numbers, unrounded.",
    },
  );
});

it("Equal scores are in order of name", () => {
  checkTables(
    (trial, scores) =>
      expectRows(
        trial,
        scores,
        (above, below) => above[1] !== below[1] || above[0] < below[0],
        "equal scores in order of name",
      ),
    {
      breaks:
        "Teams that are level appear in the wrong order, or in one that depends on how the map was filled.",
      cause: (entries) =>
        entries.some(([, score]) => Object.is(score, -0))
          ? "0 and -0 are the same score, though `naturalOrder` and `comparing` put -0 first."
          : "When the scores tie, compare the names with `<` and `>`. `localeCompare` gives another order, and reversing the whole list reverses the names too.",
    },
  );
});

it("The map is not changed", () => {
  checkTables(
    (trial, scores) => void trial.preserving([scores], () => trial.call(rankByValue, scores)),
    {
      breaks: "Printing the table alters the caller's scores.",
      cause: "Work on a copy of the entries, such as `[...scores]`.",
    },
  );
});
