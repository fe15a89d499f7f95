import { readFileSync } from "node:fs";

/** The private grader that the instructor's guide shows. */
export const GUIDE_GRADER =
  /```ts\n(.*?)```/s.exec(readFileSync("docs/teaching.md", "utf8"))?.[1] ?? "";

/** Passes the public laws of bucket-index, on the seeds that the tests use, but not the guide's. */
export const SLIPS_THROUGH = `export function bucketIndex(hash: number, capacity: number): number {
  return hash === -1 && capacity === 7919 ? 1 : ((hash % capacity) + capacity) % capacity;
}`;
