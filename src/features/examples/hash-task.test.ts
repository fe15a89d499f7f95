import { afterAll, expect, it } from "vitest";
import { openSandbox } from "../../runner/node/open-sandbox.ts";
import { HASH_SUITE, readHashes } from "./hash-task.ts";
import { KEY_SET_NAMES, KEY_SETS } from "./key-sets.ts";

const sandbox = await openSandbox(1);
afterAll(() => sandbox.close());

const run = async (source) =>
  readHashes(await sandbox.grade({ source, suite: HASH_SUITE, seed: 1, author: "test" }));
const runBody = (body) => run(`export function hash(key: string) {\n${body}\n}`);

it("hashes 96 different keys in each set, even when the function floods the console", async () => {
  const { hashes } = await runBody('console.log("x".repeat(999)); return key.length;');
  for (const name of KEY_SET_NAMES) {
    expect(new Set(KEY_SETS[name].keys).size).toBe(96);
    expect(hashes[name]).toEqual(KEY_SETS[name].keys.map((key) => key.length));
  }
});

it.each([
  ["return 2 ** 31;", /hash\("able"\) returned 2147483648, but .* \| 0/],
  ["return 1.5;", /returned 1.5/],
  ["return NaN;", /returned NaN/],
  ["", /returned undefined/],
  ["return key;", /returned the string "able"/],
  ["return 1n;", /returned a bigint/],
  ["return (Math.random() * 1e9) | 0;", /same hash code every time/],
])("explains %j", async (body, message) => {
  expect(await runBody(body)).toEqual({ output: "", problem: expect.stringMatching(message) });
});

it("gives the line of a throw, and names a missing export", async () => {
  expect(await runBody('throw new Error("oops");')).toMatchObject({
    problem: expect.stringContaining("oops"),
    location: { line: 2 },
  });
  expect((await run("function hash() {}")).problem).toMatch(/export/);
});
