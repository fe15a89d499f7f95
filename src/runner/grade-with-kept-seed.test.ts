import { expect, it } from "vitest";
import { gradeWithKeptSeed } from "./grade-with-kept-seed.ts";

const FRESH = 9;

it.each([
  { kept: undefined, failing: [], tried: [FRESH], verdict: "passed" },
  { kept: 0, failing: [0], tried: [0], verdict: "failed" },
  { kept: 0, failing: [FRESH], tried: [0, FRESH], verdict: "failed" },
  { kept: 0, failing: [], tried: [0, FRESH], verdict: "passed" },
])("kept seed $kept, failing on $failing: $verdict", async ({ kept, failing, tried, verdict }) => {
  const seeds = [];
  const grade = async (seed) => {
    seeds.push(seed);
    return { verdict: failing.includes(seed) ? "failed" : "passed", seed };
  };
  expect(await gradeWithKeptSeed(grade, kept, () => FRESH)).toEqual({
    verdict,
    seed: tried.at(-1),
  });
  expect(seeds).toEqual(tried);
});
