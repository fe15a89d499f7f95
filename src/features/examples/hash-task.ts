import { ANSWER_MODULE } from "../../runner/protocol.ts";
import type { Report, Suite } from "../../runner/report/report.ts";
import { type Hashes, KEY_SET_NAMES, KEY_SETS } from "./key-sets.ts";
import type { RunResult } from "./task.ts";

const KEYS = Object.fromEntries(KEY_SET_NAMES.map((name) => [name, KEY_SETS[name].keys]));

// The results leave as a test's name and not through the console, which the reader's code can fill.
// So the keys are hashed while the tests are collected, and any fault is kept for the test to throw.
const HARNESS = `
const { it, expect } = require("vitest");
const { hash } = require(${JSON.stringify(ANSWER_MODULE)});

function show(value) {
  if (typeof value === "string") return "the string " + JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return "a bigint";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function checkedHash(key) {
  if (typeof hash !== "function") expect.fail("Export hash as a function of one string.");
  const call = "hash(" + JSON.stringify(key) + ")";
  const value = hash(key);
  if (typeof value !== "number" || value !== (value | 0)) {
    const advice = Number.isFinite(value) ? " Wrap the result with | 0." : "";
    expect.fail(call + " returned " + show(value) +
      ", but a hash code is an integer from -2147483648 to 2147483647." + advice);
  }
  const again = hash(key);
  if (again !== value) {
    expect.fail(call + " returned " + value + " and then " + show(again) +
      ". A key must get the same hash code every time.");
  }
  return value;
}

try {
  const sets = Object.entries(${JSON.stringify(KEYS)});
  const hashes = sets.map(([name, keys]) => [name, keys.map(checkedHash)]);
  it(JSON.stringify(Object.fromEntries(hashes)), () => {});
} catch (thrown) {
  it("hashing the keys", () => { throw thrown; });
}
`;

/** Calls a source's exported `hash` on every key of every set. */
export const HASH_SUITE: Suite = {
  exports: ["hash"],
  imports: ["samekey/collections"],
  files: [{ group: "law", code: HARNESS }],
};

/** The hash codes from a run of HASH_SUITE, or else the problem. */
export function readHashes(report: Report): RunResult & { hashes?: Hashes } {
  const { output, verdict } = report;
  const [test] = report.tests;
  if (verdict === "passed" && test) return { output, hashes: JSON.parse(test.name) as Hashes };
  const problem = report.message ?? test?.message ?? verdict;
  return { output, problem, location: report.location ?? test?.location };
}
