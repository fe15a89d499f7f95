import { withRealDeadline } from "./deadline.ts";
import { correct, edgeWithHash, endlessLoop, unmeteredLoop } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";

const cases = [
  {
    name: "a syntax error",
    source: edgeWithHash("return 1 +;"),
    verdict: "compile-error",
    says: /Unexpected.*line 7/s,
  },
  {
    name: "a missing export",
    source: correct.replace("export ", ""),
    verdict: "compile-error",
    says: /export.*Edge|Edge.*export/,
  },
  {
    name: "a forbidden import",
    source: `import fs from "node:fs";\nconsole.log(fs);\n${correct}`,
    verdict: "compile-error",
    says: /node:fs/,
  },
  { name: "an endless loop", source: endlessLoop, verdict: "timeout", says: /stopped at line 7/ },
  {
    name: "a loop that the meter cannot see",
    source: unmeteredLoop,
    verdict: "timeout",
    says: /5 s/,
  },
  {
    name: "endless recursion",
    source: edgeWithHash("return this.hashCode() + 1;"),
    verdict: "failed",
    says: /call stack|recurs/i,
  },
  {
    name: "a patched built-in",
    source: `Array.prototype.push = () => 0;\n${correct}`,
    verdict: "crashed",
    says: /push/,
  },
  {
    name: "an oversized answer",
    source: correct + `// ${"padding ".repeat(10)}\n`.repeat(3_500),
    verdict: "refused",
    says: /256 kB/,
  },
  {
    name: "a console flood",
    source: `for (let i = 0; i < 20_000; i++) console.log("flood", i);\n${correct}`,
    verdict: "passed",
    says: /flood 0.*\bcut\b/s,
  },
];

test("bad input gets its verdict, keeps the draft, and the next run works @plain", async ({
  workbench,
  page,
}) => {
  test.slow();
  await workbench.open();
  for (const { name, source, verdict, says } of cases) {
    await test.step(`${name} ends as ${verdict}`, async () => {
      const run = () => workbench.run(source);
      expect(await (source === unmeteredLoop ? withRealDeadline(page, run) : run())).toBe(verdict);
      await expect(workbench.results).toContainText(says);
      await expect(workbench.results).not.toContainText("flood 19999");
      expect(await workbench.run(correct)).toBe("passed");

      await workbench.setCode(source);
      await workbench.reload();
      expect(await workbench.code()).toBe(source);
    });
  }
});

test("Monaco takes an oversized answer, and keeps it", async ({ workbench }) => {
  const { source } = cases.find(({ verdict }) => verdict === "refused");
  await workbench.open();
  expect(await workbench.run(source)).toBe("refused");
  await workbench.reload();
  expect(await workbench.code()).toBe(source);
});

test("the editor takes typing while an endless loop runs", async ({ workbench, page }) => {
  await workbench.open();
  await workbench.run();
  await workbench.setCode(unmeteredLoop);
  await page.evaluate(() => delete window.reachDeadline);
  await page.keyboard.press("ControlOrMeta+Enter");
  await page.waitForFunction(() => "reachDeadline" in window);
  await page.keyboard.insertText("// typed");
  await expect(workbench.lines).toContainText("typed");
  await expect(workbench.results).toContainText("Running");
  await page.evaluate(() => window.reachDeadline());
  expect(await workbench.verdict()).toBe("timeout");
});
