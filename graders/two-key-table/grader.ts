import { forEachCase, mapValues, once } from "samekey/laws";
import { it } from "vitest";
import { Table } from "../../exercises/two-key-table/solution.ts";
import { NEAR_TWINS, SEPARATORS } from "../support/separators.ts";
import { type Step, expectEntries, readLine, follow } from "./model.ts";
import { type Names, LISTS, tour, RUN_ON_LENGTHS, checkSteps } from "./scripts.ts";

it("put, get and remove act on one cell", () => {
  checkSteps(["get"], {
    breaks: "A fare is lost, or read for the wrong journey.",
    cause: (steps) =>
      steps.some(([, row, column]) => row in {} || column in {})
        ? "A plain object already answers to names such as `constructor` and `__proto__`. Use a Map."
        : undefined,
  });
});

it("Different pairs of names are different cells", () => {
  const pairs: [Names, Names][] = [
    [
      ["a", "b"],
      ["b", "a"],
    ],
    ...SEPARATORS.flatMap((mark): [Names, Names][] => [
      [
        [`a${mark}b`, "c"],
        ["a", `b${mark}c`],
      ],
      [
        [`${mark}a`, "a"],
        ["", `a${mark}a`],
      ],
    ]),
    ...[...",|:/_-;\0"].flatMap((mark): [Names, Names][] => [
      [
        ["a\\", `b${mark}c`],
        [`a${mark}b\\`, "c"],
      ],
      [
        [mark, ""],
        ["", mark],
      ],
    ]),
    // A length written with nothing after it runs into a name that starts with a digit.
    ...RUN_ON_LENGTHS.flatMap(([first, second]): [Names, Names][] => [
      [first, second],
      [first.toReversed() as Names, second.toReversed() as Names],
    ]),
    ...NEAR_TWINS.flatMap(([a, b]): [Names, Names][] => [
      [
        [a, "x"],
        [b, "x"],
      ],
      [
        ["x", a],
        ["x", b],
      ],
    ]),
  ];
  forEachCase(
    pairs,
    ([first, second], trial) =>
      follow(
        [
          ["put", ...first, 1],
          ["get", ...second, 1],
          ["put", ...second, 2],
          ["get", ...first, 1],
        ],
        trial,
      ),
    {
      breaks: "One journey's fare overwrites another's.",
      cause:
        "The names were joined, hashed or tidied into a key that two pairs share. Keep them whole and apart.",
    },
  );
});

it("size counts the cells", () => {
  checkSteps(["size"], {
    breaks: "The table reports cells that it does not have, or misses some.",
    cause:
      "Count cells, not rows. Replacing a value or removing an absent cell leaves the count alone.",
  });
});

it("row and column give the cells of one row or column", () => {
  checkSteps(["row", "column"], {
    breaks: "A station's list of fares has a wrong entry, or lacks one.",
  });
});

it("row and column return copies", () => {
  forEachCase(
    ["row", "column"] as const,
    (line, trial) => {
      const table = trial.create("table", Table<unknown>);
      trial.invoke(readLine(trial, table, line, "a"), "set", "c", 9);
      expectEntries(trial, readLine(trial, table, line, "a"), []);
      trial.invoke(table, "put", "a", "a", 1);
      trial.invoke(readLine(trial, table, line, "a"), "clear");
      trial.invoke(table, "get", "a", "a").toBe(1);
      const earlier = readLine(trial, table, line, "a");
      trial.invoke(table, "put", "a", "a", 2);
      expectEntries(trial, earlier, [["a", 1]]);
    },
    {
      breaks: "A caller who edits the result edits the table, or sees the result change later.",
      cause:
        "If row and column are otherwise right, one returns a map that the table keeps. Return `new Map(…)`.",
    },
  );
});

it("rowNames lists the rows that have a cell", () => {
  checkSteps(["rowNames", "get", "row", "column", "rowNames"], {
    breaks: "The list of stations is wrong, and empty rows may pile up in memory.",
    cause: "Only put may create a row, and remove must delete a row together with its last cell.",
  });
});

it("Any value can be stored, undefined included", () => {
  const examples = [undefined, null, 0, "", false, NaN].map((stored) =>
    tour(["get", ...LISTS], ["a", "b"]).map(([operation, row, column, value]): Step => [
      operation,
      row,
      column,
      value === 1 ? stored : value,
    ]),
  );
  checkSteps(
    LISTS,
    {
      examples,
      breaks: "A free journey, with a fare of 0, disappears from the table.",
      cause: (steps) =>
        steps.some(([operation, , , value]) => operation === "put" && !value)
          ? "A stored value is taken for a missing cell. Ask `has`, not what the cell holds."
          : undefined,
    },
    mapValues(),
  );
  once(
    (trial) => {
      const table = trial.create("table", Table<unknown>);
      const fare = trial.define("fare", { pounds: 9 });
      trial.invoke(table, "put", "a", "b", fare);
      trial.step('table.get("a", "b") === fare', () => table.get("a", "b") === fare).toBe(true);
      trial
        .step('table.row("a").get("b") === fare', () => table.row("a").get("b") === fare)
        .toBe(true);
      trial
        .step('table.column("b").get("a") === fare', () => table.column("b").get("a") === fare)
        .toBe(true);
    },
    {
      breaks: "The caller gets back another object than the one that it stored.",
      cause: "`row` and `column` copy the map, but nothing copies the values in it.",
    },
  );
});

it("Each table has its own cells", () => {
  once(
    (trial) => {
      const first = trial.create("first", Table<unknown>);
      trial.invoke(first, "put", "a", "b", 1);
      const second = trial.create("second", Table<unknown>);
      trial.invoke(second, "get", "a", "b").toBe(undefined);
      trial.invoke(second, "put", "a", "b", 2);
      trial.invoke(first, "get", "a", "b").toBe(1);
      trial.read(first, "size").toBe(1);
    },
    { breaks: "Using one table changes another." },
  );
});
