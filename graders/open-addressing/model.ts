export type Operation = "get" | "put" | "remove";
export type Cell = { id: number; value: unknown } | "deleted" | null;

/** Steps with the same id and copy use the very same key. Copy 0 is the one that built the table. */
export type Step = [operation: Operation, id: number, value: unknown, copy: number];

/** A table, built by putting the ids `added` and removing `removed`, and the steps to try on it. */
export interface Scene {
  capacity: number;
  /** A key's hash code is `hashes[id % hashes.length]`. */
  hashes: number[];
  added: [id: number, value: unknown][];
  removed: number[];
  steps: Step[];
}

/** Ways to depart from the task, by which a diagnosis predicts a wrong answer. */
export interface Mistake {
  start?: (hash: number) => number;
  stopsAt?: "a tombstone" | "the end";
  chooses?: (free: number[], cells: Cell[]) => number | undefined;
  leaves?: null;
}

/** Does a step as the task describes it, and lists the slots whose entries its search reached. */
export function perform(
  cells: Cell[],
  hashes: number[],
  [operation, id, value]: Step,
  { start = (hash) => hash, stopsAt, chooses = (free) => free[0], leaves }: Mistake = {},
): { result: unknown; reached: number[] } {
  const { length } = cells;
  const first = ((start(hashes[id % hashes.length]) % length) + length) % length;
  const free: number[] = [];
  const reached: number[] = [];
  for (let step = 0; step < (stopsAt === "the end" ? length - first : length); step++) {
    const index = (first + step) % length;
    const cell = cells[index];
    if (cell === null || cell === "deleted") {
      free.push(index);
      if (cell === null || stopsAt === "a tombstone") break;
      continue;
    }
    reached.push(index);
    if (cell.id !== id) continue;
    if (operation === "get") return { result: cell.value, reached };
    cells[index] = operation === "put" ? { id, value } : leaves === null ? null : "deleted";
    return { result: true, reached };
  }
  if (operation === "get") return { result: undefined, reached };
  const slot = operation === "put" ? chooses(free, cells) : undefined;
  if (slot !== undefined) cells[slot] = { id, value };
  return { result: slot !== undefined, reached };
}

export function tableFor({ capacity, hashes, added, removed }: Scene): Cell[] {
  const cells = Array<Cell>(capacity).fill(null);
  for (const [id, value] of added) perform(cells, hashes, ["put", id, value, 0]);
  for (const id of removed) perform(cells, hashes, ["remove", id, undefined, 0]);
  return cells;
}
