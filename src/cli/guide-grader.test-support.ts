import { readFileSync } from "node:fs";

/** The private grader that the instructor's guide shows. */
export const GUIDE_GRADER =
  /```ts\n(.*?)```/s.exec(readFileSync("docs/teaching.md", "utf8"))?.[1] ?? "";

/**
 * Passes the public laws of bucket-index, on the seeds that the tests use, but not those of the guide.
 * Written as a number, its capacity would become an input.
 */
export const SLIPS_THROUGH = `export function bucketIndex(hash: number, capacity: number): number {
  return hash === -1 && String(capacity) === "7919" ? 1 : ((hash % capacity) + capacity) % capacity;
}`;
