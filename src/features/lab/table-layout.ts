import type { ChainItem, TableShape } from "../../runner/report/trace.ts";

/** One bucket, or a run of empty ones from `index` to `last`. */
export interface Row {
  index: number;
  last: number;
  items: ChainItem[];
}

/** A row for each bucket in use and for the `chosen` one. Other empty buckets share rows. */
export function layOutTable({ capacity, chains }: TableShape, chosen?: number): Row[] {
  const itemsAt = new Map(chains.map(({ index, items }) => [index, items]));
  if (chosen !== undefined && !itemsAt.has(chosen)) itemsAt.set(chosen, []);
  const rows: Row[] = [];
  let next = 0;
  for (const [index, items] of [...itemsAt].sort(([a], [b]) => a - b)) {
    if (index > next) rows.push({ index: next, last: index - 1, items: [] });
    rows.push({ index, last: index, items });
    next = index + 1;
  }
  if (next < capacity) rows.push({ index: next, last: capacity - 1, items: [] });
  return rows;
}
