import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { copySite } from "../package/copy-site.ts";
import { writeCopy } from "../copy/write-copy.ts";
import { PLACEHOLDER_BASE } from "./placeholder-base.ts";
import { writeOfflineManifest } from "./write-manifest.ts";

const scratch = mkdtempSync(join(tmpdir(), "samekey-offline-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const site = join(scratch, "site");
for (const file of [
  ".samekey-build",
  "index.html",
  "offline-worker.js",
  "exercises/a/solution/index.html",
  "_astro/inter-latin-wght-normal.x.woff2",
  "_astro/inter-cyrillic-ext-wght-normal.x.woff2",
]) {
  mkdirSync(dirname(join(site, file)), { recursive: true });
  writeFileSync(join(site, file), PLACEHOLDER_BASE);
}
const original = writeOfflineManifest(site);

it("lists what a learner needs, by the address that it is requested at", () => {
  expect(original.files.map(({ path }) => path)).toEqual([
    "_astro/inter-latin-wght-normal.x.woff2",
    "exercises/a/solution/",
    "",
  ]);
  expect(writeOfflineManifest(site)).toEqual(original);
});

it("is written again when the base is replaced and when a solution is withheld", async () => {
  const [moved, withheld] = [join(scratch, "moved"), join(scratch, "withheld")];
  copySite(site, moved, "/x/");
  await writeCopy(withheld, ["a"], async (folder) => copySite(site, folder, "/x/"));
  const versions = [site, moved, withheld].map((folder) => {
    const written = JSON.parse(readFileSync(join(folder, "offline.json"), "utf8"));
    expect(written).toEqual(writeOfflineManifest(folder));
    return written.version;
  });
  expect(new Set(versions).size).toBe(3);
});
