import { Key, type Trial } from "samekey/laws";
import { type Layout, upTo } from "./layouts.ts";

const VALUES = [1, 0, undefined, null];

export const referenceBucket = (hash: number, capacity: number): number =>
  ((hash ^ (hash >>> 16)) >>> 0) % capacity;

export function defineTable({ power, hashes }: Layout, trial: Trial) {
  const entries = hashes.map((hash, id) => ({
    key: trial.inline(Key, id, hash),
    value: VALUES[id % VALUES.length],
    hash,
  }));
  const arrange = (capacity: number) => {
    const buckets = upTo(capacity).map((): typeof entries => []);
    for (const entry of entries) buckets[referenceBucket(entry.hash, capacity)].push(entry);
    return buckets;
  };
  return { table: trial.define("table", arrange(2 ** power)), arrange };
}
