import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { samekey } from "../../cli/run-samekey.test-support.ts";
import { listFiles } from "../../shared/node/list-files.ts";
import { writeCopy } from "./write-copy.ts";

const scratch = mkdtempSync(join(tmpdir(), "samekey-copy-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const newPath = () => join(mkdtempSync(join(scratch, "case-")), "out");

const EXPLANATION =
  "Multiplying first moves one field out of the way of the other, so that swapped ends differ.";
const SITE = {
  ".samekey-build": "stamp",
  "index.html": "<p>Home</p>",
  "exercises/a/index.html": "<p>Task</p>",
  "exercises/a/solution/index.html": `<pre><span>secretCode()</span></pre><p>${EXPLANATION}</p>`,
  "exercises/a/solution/index.html.gz": "secretCode()",
  "exercises/b/solution/index.html": "<pre>openCode()</pre>",
};

const siteOf = (files: Record<string, string>) => async (folder: string) => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
};
const contents = (folder: string) =>
  Object.fromEntries(
    listFiles(folder).map((file) => [file, readFileSync(join(folder, file), "utf8")]),
  );

it("leaves no trace of a withheld solution, even over a copy that had it", async () => {
  const out = newPath();
  await writeCopy(out, [], siteOf(SITE));
  expect(JSON.stringify(contents(out))).toMatch(/secretCode.*Multiplying/);
  expect(await writeCopy(out, ["a"], siteOf(SITE))).toEqual([]);
  const copy = contents(out);
  expect(JSON.stringify(copy)).not.toMatch(/secretCode|Multiplying|stamp/);
  expect(copy["exercises/a/solution/index.html"]).toContain("left out");
  expect(copy["exercises/b/solution/index.html"]).toContain("openCode");
});

it("finds an explanation that another file repeats", async () => {
  const leaks = {
    "lesson.html": EXPLANATION.replace("field", "<em>field</em>"),
    "search.json": JSON.stringify(EXPLANATION.replace(" out", "\nout")),
  };
  expect(await writeCopy(newPath(), ["a"], siteOf({ ...SITE, ...leaks }))).toEqual([
    { id: "a", file: "lesson.html" },
    { id: "a", file: "search.json" },
  ]);
});

it("replaces an earlier copy, and keeps the owner's files", async () => {
  const out = newPath();
  await writeCopy(out, [], siteOf({ ...SITE, "stale.html": "" }));
  await siteOf({ CNAME: "mine", ".git/HEAD": "ref" })(out);
  await writeCopy(out, [], siteOf(SITE));
  expect(contents(out)).toMatchObject({ CNAME: "mine", ".git/HEAD": "ref" });
  expect(contents(out)).not.toHaveProperty(["stale.html"]);

  await siteOf({ "exercises/notes.txt": "mine" })(out);
  await expect(writeCopy(out, [], siteOf(SITE))).rejects.toThrow(/notes.txt .*would be lost/);
});

it("leaves someone else's folder alone", async () => {
  const out = newPath();
  await siteOf({ "index.html": "mine" })(out);
  await expect(writeCopy(out, [], siteOf(SITE))).rejects.toThrow("not an earlier copy");
  await expect(writeCopy(join(out, "index.html"), [], siteOf(SITE))).rejects.toThrow("is a file");
  expect(contents(out)).toEqual({ "index.html": "mine" });
});

it("a failure changes nothing", async () => {
  const out = newPath();
  await expect(writeCopy(out, ["absent"], siteOf(SITE))).rejects.toThrow("cannot be left out");
  expect(existsSync(out)).toBe(false);

  await writeCopy(out, ["a"], siteOf(SITE));
  const before = contents(out);
  const halfBuilt = (folder: string) =>
    siteOf(SITE)(folder).then(() => Promise.reject(new Error("broke")));
  await expect(writeCopy(out, [], halfBuilt)).rejects.toThrow("broke");
  expect(contents(out)).toEqual(before);
});

it.each([
  ["--without-solutions", "edge-key,edge-kye", 'no exercise "edge-kye"'],
  ["--without-solutions", ",", "names no exercise"],
  ["--without-solutions", "absent.json", "no such file"],
  ["--base", "/../", "not usable"],
])("the command refuses %s %s", async (option, value, cause) => {
  const out = newPath();
  const { status, stderr } = await samekey("site", "--out", out, option, value);
  expect([status, existsSync(out)]).toEqual([2, false]);
  expect(stderr).toContain(cause);
});
