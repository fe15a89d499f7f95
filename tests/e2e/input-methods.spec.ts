import { correct, weightInHash } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true });

  test("an exercise is solved in the plain editor", async ({ workbench, page }) => {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await workbench.open();
    await expect(workbench.editor).toHaveAttribute("autocorrect", "off");

    await workbench.editor.fill("function f() {");
    await page.keyboard.press("Enter");
    await page.keyboard.type("return “a”;");
    await expect(workbench.editor).toHaveValue("function f() {\n  return “a”;");
    await workbench.runButton.tap();
    expect(await workbench.verdict()).toBe("compile-error");
    await expect(workbench.results).toContainText("curly quotes");

    await workbench.editor.fill(correct);
    await workbench.runButton.tap();
    expect(await workbench.verdict()).toBe("passed");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(requests.filter((url) => url.includes("monaco"))).toEqual([]);
  });
});

test("an exercise is solved with the keyboard alone, and verdicts are announced", async ({
  workbench,
  page,
}) => {
  const tabTo = async (target) => {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error("Tab never reached it.");
  };
  const announcement = workbench.results.getByRole("status");
  await workbench.open();

  await tabTo(workbench.editor);
  await workbench.setCode(weightInHash);
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(announcement).toContainText("Failed");

  await workbench.setCode(correct);
  await page.keyboard.press("Escape");
  await tabTo(workbench.runButton);
  await page.keyboard.press("Enter");
  await expect(announcement).toContainText("Passed");
});
