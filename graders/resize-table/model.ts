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
  const table = arrange(entries, 2 ** power);
  const sparse = (): string => {
    const used = table.flatMap((bucket, index) =>
      bucket.length > 0 ? [`${index}: ${trial.code(bucket)}`] : [],
    );
    return `Object.assign(Array.from({ length: ${table.length} }, () => []), { ${used.join(", ")} })`;
  };
  trial.define("table", table, table.length > MOST_WRITTEN ? sparse : undefined);
  return { table, entries };
}
