import type { Explain, Trial } from "samekey/laws";
import { Table } from "../../exercises/two-key-table/solution.ts";
import { explainLine, explainRowNames, explainSize } from "./causes.ts";

export type Operation = "put" | "get" | "remove" | "size" | "row" | "column" | "rowNames";
export type Step = [operation: Operation, row: string, column: string, value: unknown];
export type Cell = { row: string; column: string; value: unknown };

export const expectEntries = (
  trial: Trial,
  map: Map<string, unknown>,
  entries: unknown[],
  explain?: Explain<[string, unknown][]>,
): unknown =>
  trial
    .step(
      () => `[...${trial.code(map)}]`,
      () => [...map],
    )
    .toHaveMembers(entries, explain);

export function readLine(
  trial: Trial,
  table: Table<unknown>,
  line: "row" | "column",
  name: string,
): Map<string, unknown> {
  const result = trial.invoke(table, line, name);
  result.toSatisfy((map) => map instanceof Map, "a Map");
  return result.as(line);
}

/** Performs the steps on a new table, and beside it on a list of cells. */
export function follow(steps: Step[], trial: Trial): void {
  const table = trial.create("table", Table<unknown>);
  let cells: Cell[] = [];
  for (const [operation, row, column, value] of steps) {
    const cell = cells.find((other) => other.row === row && other.column === column);
    if (operation === "put") {
      trial.invoke(table, "put", row, column, value).toBe(cell?.value);
      if (cell) cell.value = value;
      else cells.push({ row, column, value });
    } else if (operation === "get" || operation === "remove") {
      trial.invoke(table, operation, row, column).toBe(cell?.value);
      if (operation === "remove") cells = cells.filter((other) => other !== cell);
    } else if (operation === "size") {
      trial.read(table, "size").toBe(cells.length, (size) => explainSize(size, cells));
    } else if (operation === "rowNames") {
      trial
        .invoke(table, "rowNames")
        .toHaveMembers([...new Set(cells.map((each) => each.row))], (names) =>
          explainRowNames(names, table),
        );
    } else {
      const [name, across] =
        operation === "row" ? [row, "column" as const] : [column, "row" as const];
      const entries = cells
        .filter((each) => each[operation] === name)
        .map((each) => [each[across], each.value]);
      expectEntries(trial, readLine(trial, table, operation, name), entries, (actual) =>
        explainLine(operation, name, actual, cells),
      );
    }
  }
}
