import { type Explanation, toCode } from "samekey/laws";
import { Table } from "../../exercises/two-key-table/solution.ts";
import { sharedJoin } from "../support/separators.ts";
import type { Cell, Step } from "./model.ts";
import type { Names } from "./scripts.ts";

function shareACell(first: Names, second: Names): boolean {
  const table = new Table<string>();
  table.put(...first, "first");
  return table.get(...second) === "first";
}

export function explainSharedCell([first, second]: [Names, Names]): string | undefined {
  if (!shareACell(first, second)) return undefined;
  if (shareACell(["a", "b"], ["a", "c"]) || shareACell(["a", "b"], ["c", "b"])) return undefined;
  if (first[0] === second[1] && first[1] === second[0] && shareACell(["a", "b"], ["b", "a"]))
    return "Swapping the row and the column gives the same cell.";
  const mark = sharedJoin(first, second);
  return mark === undefined
    ? "These two pairs of names share one cell, though plainer names do not. Keep both names whole and apart."
    : `The boundary between the names is lost. Both pairs read alike when joined with ${toCode(mark)}.`;
}

export function explainSize(size: number, cells: Cell[]): Explanation | undefined {
  const table = new Table<number>();
  for (const row of "ab") for (const column of "xyz") table.put(row, column, 1);
  if (table.size !== 2 || size !== new Set(cells.map(({ row }) => row)).size) return undefined;
  return { cause: "size counts the rows, not the cells." };
}

export function explainRowNames(names: string[], table: Table<unknown>): Explanation | undefined {
  const emptied = new Table<number>();
  emptied.put("a", "b", 1);
  emptied.remove("a", "b");
  if (!emptied.rowNames().includes("a") || names.every((name) => table.row(name).size > 0))
    return undefined;
  return { cause: "A row is still listed after its last cell is removed." };
}

/** `entries` are what the answer gave for a row or column, and `cells` are all that the table holds. */
export function explainLine(
  line: "row" | "column",
  name: string,
  entries: [string, unknown][],
  cells: Cell[],
): Explanation | undefined {
  const across = line === "row" ? "column" : "row";
  const stranger = cells.find((cell) => {
    if (cell[line] === name || !entries.some(([key]) => key === cell[across])) return false;
    const alone = new Table<string>();
    alone.put(cell.row, cell.column, "stranger");
    return alone[line](name).get(cell[across]) === "stranger";
  });
  return (
    stranger && {
      cause: `The result includes a cell of another ${line}, ${toCode(stranger[line])}.`,
    }
  );
}

/** Blames a falsy value only if the same steps work without it. */
export function explainFalsy(
  steps: Step[],
  passes: (steps: Step[]) => boolean,
): string | undefined {
  const falsy = steps.find(([operation, , , value]) => operation === "put" && !value);
  const truthy = steps.map(([operation, row, column, value]): Step => [
    operation,
    row,
    column,
    value || 77,
  ]);
  return falsy && passes(truthy)
    ? `The same steps work with 77 in place of a falsy value such as ${toCode(falsy[3])}. A cell is a cell whatever it holds.`
    : undefined;
}

export function explainSharedMap(line: "row" | "column"): string | undefined {
  const table = new Table<number>();
  const isShared = (): boolean => table[line]("a") === table[line]("a");
  const whenEmpty = isShared();
  table.put("a", "a", 1);
  return whenEmpty || isShared()
    ? `Two calls of ${line} return the very same map. Return a new one each time.`
    : undefined;
}

export function explainCopy(actual: unknown, stored: unknown): Explanation | undefined {
  const isCopy =
    typeof actual === "object" &&
    actual !== null &&
    JSON.stringify(actual) === JSON.stringify(stored);
  return isCopy ? { cause: "The value comes back as a copy of what was stored." } : undefined;
}
