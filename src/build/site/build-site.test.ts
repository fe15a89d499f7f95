import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { buildSite } from "./build-site.ts";

it("does not replace a folder or file that is not a built site", () => {
  const root = mkdtempSync(join(tmpdir(), "samekey-build-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const notes = join(root, "notes.txt");
  writeFileSync(notes, "keep");

  for (const directory of [root, notes]) {
    expect(() => buildSite({ root, directory, base: "/" })).toThrow("is not a build of this site");
  }
  expect(readFileSync(notes, "utf8")).toBe("keep");
});
