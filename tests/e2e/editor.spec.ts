import { correct, starter } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";

test("type errors show, and do not block a verdict @bothbases", async ({ workbench, page }) => {
  await workbench.open();
  // The globals that an answer has are known; the DOM's are not.
  await workbench.setCode(
    `${correct}console.log(structuredClone([1]).at(0));\nconst count: number = "one";\nexport type Page = Document;\n`,
  );
  await expect(page.locator(".squiggly-error")).toHaveCount(2);
  expect(await workbench.run()).toBe("passed");
});

test("the editor completes names", async ({ workbench, page }) => {
  await workbench.open();
  await workbench.setCode("Math");
  await page.keyboard.type(".im");
  await expect(page.locator(".suggest-widget")).toContainText("imul");
  await page.keyboard.press("Tab");
  await expect(workbench.lines).toHaveText("Math.imul");
});

test("Tab indents, and leaves the editor after Escape", async ({ workbench, page }) => {
  await workbench.open();
  await expect(page.getByText("Esc then Tab leaves the editor")).toBeVisible();
  await workbench.editor.press("Tab");
  await expect(workbench.editor).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(workbench.runButton).toBeFocused();
  expect(await workbench.code()).toBe(`  ${starter}`);
});

test("the page scrolls under the pointer", async ({ workbench, page }) => {
  await page.setViewportSize({ width: 1440, height: 650 });
  await workbench.open();
  await workbench.setCode("// short");
  await page.locator(".code-editor-host").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test("the editor follows the theme", async ({ workbench, page }) => {
  await workbench.open();
  await expect(page.locator(".code-editor .monaco-editor.vs")).toBeVisible();
  await page.getByRole("button", { name: "Use the dark theme" }).click();
  await expect(page.locator(".code-editor .monaco-editor.vs-dark")).toBeVisible();
});

test("a plain editor takes over when Monaco does not load", async ({
  workbench,
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/monaco-editor/);
  await page.route("**/monaco-editor*.js", (route) => route.abort());
  await workbench.open();
  await expect(workbench.editor).toHaveValue(starter);
  await expect(workbench.editor).toHaveAttribute("autocorrect", "off");
  await workbench.editor.fill(correct);
  await page.keyboard.press("ControlOrMeta+Enter");
  expect(await workbench.verdict()).toBe("passed");
  await workbench.reload();
  await expect(workbench.editor).toHaveValue(correct);
});
