import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, it } from "vitest";
import { fingerprintSources, isBuiltFrom, writeStamp } from "./build-stamp.ts";

let root, lesson, dist;
const isFresh = (base = "/") => isBuiltFrom(dist, fingerprintSources(root, base));

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "samekey-stamp-"));
  [lesson, dist] = [join(root, "content/one.mdx"), join(root, "dist")];
  mkdirSync(join(root, "content"));
  mkdirSync(dist);
  writeFileSync(lesson, "old");
  writeStamp(dist, fingerprintSources(root, "/"));
});
afterEach(() => rmSync(root, { recursive: true }));

it("stays fresh when only a file's time changes", () => {
  utimesSync(lesson, 1, 1);
  expect(isFresh()).toBe(true);
});

it("is stale for another base", () => {
  expect(isFresh("/course/")).toBe(false);
});

it.each([
  ["a source is edited", () => writeFileSync(lesson, "new")],
  ["a source is renamed", () => renameSync(lesson, join(root, "content/two.mdx"))],
  ["a source is deleted", () => rmSync(lesson)],
  ["the build is deleted", () => rmSync(dist, { recursive: true })],
])("is stale once %s", (_, change) => {
  change();
  expect(isFresh()).toBe(false);
});
