import { forEachCase, mapValues, once, ownNumbers, ownStrings } from "samekey/laws";
import { it } from "vitest";
import { Table } from "../../exercises/two-key-table/solution.ts";
import { HASH_TWINS } from "../support/hash-twins.ts";
import { MARKED_TWINS, NEAR_TWINS, SEPARATORS } from "../support/separators.ts";
import { explainCopy, explainFalsy, explainSharedCell, explainSharedMap } from "./causes.ts";
import { type Step, expectEntries, readLine, follow } from "./model.ts";
import { type Names, LISTS, OBJECTS, tour, RUN_ON_LENGTHS, checkSteps } from "./scripts.ts";

it("put, get and remove act on one cell", () => {
  checkSteps(["get"], {
    breaks: "A fare is lost, or read for the wrong journey.",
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
    ...[...NEAR_TWINS, ...HASH_TWINS, ...MARKED_TWINS].flatMap(([a, b]): [Names, Names][] => [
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
      breaks: "A fare is lost, or read for the wrong journey.",
      cause: explainSharedCell,
    },
  );
});

it("size counts the cells", () => {
  checkSteps(["size"], {
    breaks: "The table reports cells that it does not have, or misses some.",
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
      expectEntries(trial, earlier, [["a", 1]]);
      trial.invoke(table, "put", "a", "a", 2);
      expectEntries(trial, earlier, [["a", 1]]);
      const later = readLine(trial, table, line, "a");
      trial.invoke(table, "remove", "a", "a");
      expectEntries(trial, later, [["a", 2]]);
    },
    {
      breaks: "A caller cannot rely on the result as its own copy of the fares.",
      cause: explainSharedMap,
    },
  );
});

it("rowNames lists the rows that have a cell", () => {
  checkSteps(["rowNames", "get", "row", "column", "rowNames"], {
    breaks: "The table gives a wrong account of its stations or their fares.",
  });
});

it("Any value can be stored, undefined included", () => {
  const examples = [undefined, null, 0, "", false, NaN, ...ownStrings(), ...ownNumbers()].map(
    (stored) =>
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
      breaks: "The table does not give back what was stored in it.",
      cause: explainFalsy,
    },
    mapValues(),
  );
  forEachCase(
    Object.keys(OBJECTS),
    (code, trial) => {
      const table = trial.create("table", Table<unknown>);
      const fare = trial.define("fare", OBJECTS[code](), code);
      const expectFare = (expression: string, read: () => unknown): unknown =>
        trial.step(expression, read).toBe(fare, (actual) => explainCopy(actual, fare));
      trial.run('table.put("a", "b", fare);', () => table.put("a", "b", fare));
      expectFare('table.get("a", "b")', () => table.get("a", "b"));
      expectFare('table.row("a").get("b")', () => table.row("a").get("b"));
      expectFare('table.column("b").get("a")', () => table.column("b").get("a"));
      expectFare('table.put("a", "b", fare)', () => table.put("a", "b", fare));
      expectFare('table.remove("a", "b")', () => table.remove("a", "b"));
    },
    { breaks: "The caller does not get back the value that it stored." },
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
      trial.invoke(second, "put", "c", "b", 3);
      trial.read(first, "size").toBe(1);
      for (const table of [second, first]) {
        const cells =
          table === first
            ? [["a", 1]]
            : [
                ["a", 2],
                ["c", 3],
              ];
        expectEntries(trial, readLine(trial, table, "column", "b"), cells);
        expectEntries(trial, readLine(trial, table, "row", "a"), [["b", cells[0][1]]]);
        trial.invoke(table, "rowNames").toHaveMembers(cells.map(([row]) => row));
      }
    },
    { breaks: "A table does not hold just what was put in it." },
  );
});
