import { Key, ownNumbers, ownStrings, type Trial } from "samekey/laws";
import type { Entry, Table } from "../../exercises/resize-table/solution.ts";
import type { Layout } from "./layouts.ts";

const VALUES = [1, 0, undefined, null, "", false, NaN, [], [1, [2]], String, Symbol("value")];
/** A larger table is written as a loop, not bucket by bucket. */
const MOST_WRITTEN = 16;

export const referenceBucket = (hash: number, capacity: number): number =>
  ((hash ^ (hash >>> 16)) >>> 0) % capacity;

export const capacityFor = ({ power, hashes }: Layout): number =>
  2 ** Math.max(power, Math.ceil(Math.log2(hashes.length / 0.75)));

export function arrange(entries: Entry<unknown>[], capacity: number): Table<unknown> {
  const buckets: Table<unknown> = [];
  while (buckets.length < capacity) buckets.push([]);
  for (const entry of entries) buckets[referenceBucket(entry.hash, capacity)].push(entry);
  return buckets;
}

export function defineTable({ power, hashes }: Layout, trial: Trial) {
  const values = [...VALUES, ...ownStrings(), ...ownNumbers()];
  const entries = hashes.map((hash, id) => ({
    key: trial.inline(Key, id, hash),
    value: values[id % values.length],
    hash,
  }));
  const capacity = 2 ** power;
  if (capacity <= MOST_WRITTEN)
    return { table: trial.define("table", arrange(entries, capacity)), entries };

  // To save time, the empty buckets of the widest tables are all one array.
  const isWidest = capacity > 2 ** 12;
  const empty = isWidest ? Array(capacity).fill([]) : arrange([], capacity);
  const used = Object.groupBy(entries, ({ hash }) => referenceBucket(hash, capacity));
  const emptyCode = isWidest
    ? `Array(${capacity}).fill([])`
    : `Array.from({ length: ${capacity} }, () => [])`;
  const table: Table<unknown> = Object.assign(empty, used);
  trial.define("table", table, () => `Object.assign(${emptyCode}, ${trial.code({ ...used })})`);
  return { table, entries };
}
