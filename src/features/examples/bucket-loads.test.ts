import { expect, it } from "vitest";
import { bucketLoads, measuredCosts, uniformCosts } from "./bucket-loads.ts";

it("folds the high half of a hash in before it picks a bucket", () => {
  expect(bucketLoads([0x10000, 1, -1, 6], 4)).toEqual([1, 2, 1, 0]);
});

it("counts each key's place in its chain", () => {
  expect(measuredCosts([0, 0, 4, 1], 4)).toEqual({
    distinctHashes: 3,
    longestChain: 3,
    comparisons: 7 / 4,
  });
});

it("gives as uniform the mean over every way to place five keys in four buckets", () => {
  const all = Array.from({ length: 4 ** 5 }, (_, n) =>
    measuredCosts(
      [0, 2, 4, 6, 8].map((shift) => (n >> shift) & 3),
      4,
    ),
  );
  for (const cost of ["longestChain", "comparisons"]) {
    const mean = all.reduce((sum, costs) => sum + costs[cost], 0) / all.length;
    expect(uniformCosts(5, 4)[cost]).toBeCloseTo(mean, 9);
  }
  expect(uniformCosts(5, 4).distinctHashes).toBeCloseTo(5);
});
