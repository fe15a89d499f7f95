import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { listOrphans, listPrograms, readExample } from "./example-files.ts";

const folder = mkdtempSync(join(tmpdir(), "samekey-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, "a"));
for (const name of ["one.java", "one.java.out", "new.ts", "gone.ts.out", "chart.hash.ts"]) {
  writeFileSync(join(folder, "a", name), `${name}\n`);
}

it("reads an example that has one language", () => {
  expect(readExample("a/one", folder)).toEqual([
    { language: "java", source: "one.java\n", output: "one.java.out" },
  ]);
});

it.each([
  ["a/new", /new\.ts\.out is missing/],
  ["a/gone", /gone\.ts is missing/],
  ["a/none", /none\.ts/],
  ["one", /lesson-slug\/name/],
])("names what %s lacks", (id, message) => {
  expect(() => readExample(id, folder)).toThrow(message);
});

it("tells programs, charts and orphans apart", () => {
  expect(listPrograms("", folder)).toEqual(["a/new.ts", "a/one.java"]);
  expect(listOrphans("", folder)).toEqual(["a/gone.ts.out"]);
});
