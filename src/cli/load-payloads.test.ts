import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { samekey } from "./run-samekey.test-support.ts";
import { GUIDE_GRADER, SLIPS_THROUGH } from "./guide-grader.test-support.ts";
import { loadPayloads } from "./load-payloads.ts";

const scratch = mkdtempSync(join(tmpdir(), "samekey-graders-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderOf(files: Record<string, string>) {
  const folder = mkdtempSync(join(scratch, "é "));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const load = (folder: string, notices: string[] = []) =>
  loadPayloads(["bucket-index"], folder, 1, (notice) => notices.push(notice));
const HEAD = 'import { expect, it } from "vitest"; import { bucketIndex } from "../x/solution";\n';
const grader = (body: string) => ({ "bucket-index.ts": HEAD + body });

it("the guide's grader catches an answer that the public laws pass", async () => {
  const answer = join(folderOf({ "answer.ts": SLIPS_THROUGH }), "answer.ts");
  const args = ["check", "bucket-index", answer, "--seed", "1", "--json"];
  expect((await samekey(...args)).status).toBe(0);
  const { status, stdout } = await samekey(
    ...args,
    "--graders",
    folderOf({ "bucket-index.ts": GUIDE_GRADER }),
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout).tests.at(-1)).toMatchObject({
    name: "Adding the capacity to a hash keeps its bucket",
    group: "law",
    status: "failed",
    counterexample: expect.stringContaining("bucketIndex(-1, 7919)"),
  });
});

it("takes a grader in a folder, with helpers, beside other files", async () => {
  const folder = folderOf({
    "bucket-index/grader.ts": `\uFEFF${HEAD}import { N } from "../support/n.ts";\r\nit("Mine", () => expect(bucketIndex(N, 5)).toBe(2));`,
    "support/n.ts": "export const N = 7;",
    "README.md": "Notes",
    "._bucket-index.ts": "\0",
  });
  expect((await load(folder)).get("bucket-index")?.laws).toEqual([
    "The index is inside the table",
    "The index is the non-negative remainder",
    "Mine",
  ]);
});

it("says so when no grader applies", async () => {
  const notices: string[] = [];
  await load(folderOf({ "edge-key.ts": "" }), notices);
  expect(notices).toEqual([expect.stringContaining("has no grader for bucket-index")]);
});

it("a missing folder is wrong usage", async () => {
  const { status, stderr } = await samekey(
    "check",
    "bucket-index",
    "x.ts",
    "--graders",
    join(scratch, "absent"),
  );
  expect(status).toBe(2);
  expect(stderr).toContain("absent: There is no such folder.");
});

it.each<[string, Record<string, string>, RegExp]>([
  ["an empty folder", {}, /holds no graders/],
  ["a misspelt file", { "bucket-indx.ts": "" }, /bucket-indx.ts: There is no exercise/],
  ["a misspelt folder", { "bucket/grader.ts": "" }, /bucket: There is no exercise/],
  ["JavaScript", { "bucket-index.js": "" }, /not a .ts file/],
  ["a folder without grader.ts", { "bucket-index/tests.ts": "" }, /grader.ts: There is no such/],
  ["two graders", { "bucket-index.ts": "", "bucket-index/grader.ts": "" }, /same exercise/],
  ["a syntax error", grader("it(("), /bucket-index.ts:2: .*Syntax error/],
  ["a Node import", grader('import "node:fs";'), /bucket-index.ts:2: Could not resolve "node:fs"/],
  ["a library's subpath", grader('import "vitest/config";'), /Could not resolve "vitest\/config"/],
  ["no tests", grader(""), /bucket-index.ts: .*no tests/],
  ["a throw on loading", grader('throw new Error("oops");'), /could not be loaded.*oops/],
  ["a grader that ignores the answer", grader('it("x", () => {});'), /never uses the answer/],
  [
    "use of the answer outside a test",
    grader('expect(bucketIndex(-1, 5)).toBe(4); it("x", () => {});'),
    /only inside "it"/,
  ],
  [
    "a wrong law",
    grader('it("Mirrors", () => expect(bucketIndex(-1, 5)).toBe(1));'),
    /rejects a right answer.*solution.ts.*Mirrors/s,
  ],
  [
    "a law that only the solution keeps",
    grader(
      'it("Shape", () => expect(String(bucketIndex)).toContain("capacity + capacity) % capacity"));',
    ),
    /rejects a right answer.*right\//s,
  ],
])("refuses %s", async (_name, files, cause) => {
  await expect(load(folderOf(files))).rejects.toThrow(cause);
});
