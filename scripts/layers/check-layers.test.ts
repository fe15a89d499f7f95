import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import { expect, it, onTestFinished } from "vitest";
import { checkLayers } from "./check-layers.ts";

async function violationsIn(files) {
  const root = mkdtempSync(join(tmpdir(), "samekey-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, "src", name)), { recursive: true });
    writeFileSync(join(root, "src", name), text);
  }
  return (await checkLayers(root)).join("\n");
}

it("accepts imports that point the right way", async () => {
  const files = {
    "pages/a.astro": '---\nimport B from "../features/lab/ui/B.astro";\n---\n<B />',
    "features/lab/ui/B.astro": '<script>import "../../../shared/c.ts";</script>',
    "shared/c.ts": "",
  };
  expect(await violationsIn(files)).toBe("");
});

it.each([
  ["a value", "marking/a.ts", 'import { b } from "../cli/b.ts";', "cli/b.ts"],
  ["a type", "runner/a.ts", 'import type { B } from "../course/b.ts";', "course/b.ts"],
  ["a re-export", "collections/a.ts", 'export * from "../laws/b.ts";', "laws/b.ts"],
  ["a dynamic import", "shared/a.ts", 'await import("../runner/b.ts");', "runner/b.ts"],
  ["a style sheet", "components/a.tsx", 'import "../features/lab/b.css";', "features/lab/b.css"],
  ["a worker", "storage/a.ts", 'import W from "../cli/b.ts?worker";', "cli/b.ts"],
  [
    "front matter",
    "components/A.astro",
    '---\nimport "../layouts/B.astro";\n---',
    "layouts/B.astro",
  ],
  ["a page's script", "pages/a.astro", '<script>import "../build/b.ts";</script>', "build/b.ts"],
  ["a feature", "features/lab/a.ts", 'import "../workbench/b.ts";', "features/workbench/b.ts"],
])("refuses a backward import of %s", async (_, from, text, to) => {
  expect(await violationsIn({ [from]: text, [to]: "" })).toMatch(
    new RegExp(`src/${from} → src/${to}.*may import only`),
  );
});

it.each([
  [
    "Files may not",
    { "laws/a.ts": 'import type { B } from "./b.ts";', "laws/b.ts": 'import "./a.ts";' },
  ],
  [
    "Folders may not",
    {
      "runner/x/a.ts": 'import "../y/b.ts";',
      "runner/y/b.ts": "",
      "runner/y/c.ts": 'import "../x/d.ts";',
      "runner/x/d.ts": "",
    },
  ],
  [
    "Folders may not",
    { "cli/a.ts": 'import "./x/b.ts";', "cli/x/b.ts": 'import "../c.ts";', "cli/c.ts": "" },
  ],
  ["without Node", { "laws/a.ts": 'import "node:fs";' }],
  ["without Node", { "marking/a.ts": 'import "../shared/b.ts";', "shared/b.ts": 'import "path";' }],
  ["or the DOM", { "marking/a.ts": 'import "../runner/browser/b.ts";', "runner/browser/b.ts": "" }],
  ["Give this folder a place", { "features/unknown/a.ts": "" }],
  ["tests or tools", { "cli/a.ts": 'import "../../scripts/b.ts";' }],
])("says “%s” of %j", async (words, files) => {
  expect(await violationsIn(files)).toContain(words);
});

it.each(["collections", "laws", "marking"])("refuses a host's globals in %s", async (folder) => {
  const code = "export const all = [document.title, Buffer.from([]), new Map()] as HTMLElement[];";
  const [{ messages }] = await new ESLint().lintText(code, { filePath: `src/${folder}/a.ts` });
  expect(messages.map(({ message }) => message)).toEqual(
    ["document", "Buffer", "HTMLElement"].map((name) => `'${name}' is not defined.`),
  );
});
