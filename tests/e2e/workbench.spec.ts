import { expectAccessible } from "./accessibility.ts";
import { withRealDeadline } from "./deadline.ts";
import { correct, edgeWithHash, unmeteredLoop, starter, weightInHash } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";

test("an answer fails, times out, then passes and survives a reload @bothbases", async ({
  workbench,
}) => {
  const { results } = workbench;
  await workbench.open();
  await expect(results).toContainText("Equal edges have equal hash codes");
  await expect(results).not.toHaveAttribute("data-verdict");

  expect(await workbench.run(weightInHash)).toBe("failed");
  const failure = results.locator("details[open]");
  await expect(failure).toContainText("Equal edges have equal hash codes");
  await expect(failure).toContainText("What it breaks");
  await expect(failure.getByRole("link", { name: /^Reread: / })).toHaveAttribute(
    "href",
    /lessons\/the-hash-contract\/$/,
  );
  await failure.getByRole("button", { name: "Copy" }).click();
  await expect(failure).toContainText("Copied");
  const copied = await workbench.page.evaluate(() => navigator.clipboard.readText());
  expect(copied.match(/new Edge\(/g)).toHaveLength(2);

  expect(await withRealDeadline(workbench.page, () => workbench.run(unmeteredLoop))).toBe(
    "timeout",
  );
  expect(await workbench.run(correct)).toBe("passed");
  await expect(results.getByRole("status")).toContainText("Passed");

  await workbench.reload();
  expect(await workbench.code()).toBe(correct);
  await expect(results).toContainText("You passed this exercise earlier, with this code.");
});

test("a failing seed is kept across a reload, and a pass is confirmed on another @plain", async ({
  workbench,
}) => {
  const seed = () => workbench.results.locator(".results-seed code").innerText();
  await workbench.open();
  await workbench.run(weightInHash);
  const failing = await seed();
  await workbench.reload();
  expect(await workbench.run()).toBe("failed");
  expect(await seed()).toBe(failing);
  expect(await workbench.run(correct)).toBe("passed");
  expect(await seed()).not.toBe(failing);
});

test("a verdict says when it is out of date, and goes as Run is pressed", async ({
  workbench,
  page,
}) => {
  await workbench.open();
  await workbench.editor.press("ControlOrMeta+Enter");
  expect(await workbench.verdict()).toBe("failed");
  await expect(workbench.results.locator("details[open]")).toHaveCount(1);
  await expect(workbench.results).not.toContainText("has changed");
  await page.keyboard.type(" ");
  await expect(workbench.results).toContainText("Your code has changed since this verdict");

  const verdictsAfterPress = await workbench.runButton.evaluate((button: HTMLElement) => {
    button.click();
    return document.querySelectorAll("[data-verdict]").length;
  });
  expect(verdictsAfterPress).toBe(0);
  expect(await workbench.verdict()).toBe("failed");
});

test("Stop ends a run without a verdict @plain", async ({ workbench }) => {
  await workbench.open();
  await workbench.run();
  await workbench.setCode(unmeteredLoop);
  await workbench.runButton.click();
  await workbench.button("Stop").click();
  await expect(workbench.results).toContainText("Stopped");
  await expect(workbench.results).not.toHaveAttribute("data-verdict");
  expect(await workbench.run(correct)).toBe("passed");
});

test("a throw points at its line, and the learner's text stays text", async ({
  workbench,
  page,
}) => {
  const markup = "<img src=x id=injected>";
  await workbench.open();
  await workbench.run(`${edgeWithHash(`throw new Error("${markup}");`)}console.log("${markup}");`);
  const failure = workbench.results.locator("details[open]");
  await expect(failure).toContainText(markup);
  await expect(
    page.getByRole("figure", { name: "Console output", includeHidden: true }),
  ).toContainText(markup);
  await expect(page.locator("#injected")).toHaveCount(0);
  await expect(page.locator(".code-editor-fault")).toHaveCount(1);
  await failure.getByRole("button", { name: "Go to line 7" }).click();
  await expect(workbench.editor).toBeFocused();
  await expect(page.locator(".active-line-number")).toHaveText("7");
});

test("the solution appears beside the code, or below it when narrow @subpath", async ({
  workbench,
  page,
}) => {
  await workbench.open();
  await workbench.setCode(weightInHash);
  await workbench.button("Show solution").click();
  const solution = page.getByRole("region", { name: "Solution" });
  await expect(solution).toContainText("Math.imul(31, this.source)");
  expect(await workbench.code()).toBe(weightInHash);

  const boxes = async () => [
    (await page.locator(".code-editor").boundingBox())!,
    (await solution.boundingBox())!,
  ];
  const [code, beside] = await boxes();
  expect(beside.x).toBeGreaterThanOrEqual(code.x + code.width);
  await page.setViewportSize({ width: 390, height: 800 });
  const [narrowCode, below] = await boxes();
  expect(below.y).toBeGreaterThanOrEqual(narrowCode.y + narrowCode.height);
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
    .toBeLessThanOrEqual(390);
});

test("a solution that was left out is reported @plain", async ({
  workbench,
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/404.*solution/);
  await page.route("**/solution/", (route) => route.fulfill({ status: 404 }));
  await workbench.open();
  await workbench.button("Show solution").click();
  await expect(page.getByRole("region", { name: "Solution" })).toContainText("was left out");
});

test("a compiler that failed to download is fetched again @plain", async ({
  workbench,
  page,
  allowConsoleError,
}) => {
  allowConsoleError(/\.wasm/);
  await page.context().route("**/*.wasm", (route) => route.abort());
  await workbench.open();
  await expect(workbench.alerts).toContainText("The compiler did not load");
  await page.context().unrouteAll();
  expect(await workbench.run(correct)).toBe("passed");
  await expect(page.getByText("The compiler did not load")).toHaveCount(0);
});

test("a lesson loads its workbench only when asked @subpath", async ({ workbench, page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const heavy = () =>
    requests.filter((url) => /mount-workbench|monaco|\.wasm|exercise\.json/.test(url));
  await page.goto("lessons/the-hash-contract/", { waitUntil: "networkidle" });
  expect(heavy()).toEqual([]);

  await page.locator("#exercise-edge-key").getByRole("button", { name: "Open the editor" }).click();
  await expect(workbench.editor).toBeFocused();
  expect(await workbench.code()).toBe(starter);
  expect(await workbench.run(correct)).toBe("passed");
  expect(heavy()).not.toEqual([]);
});

test("a failure is accessible", async ({ workbench, page }) => {
  await workbench.open();
  expect(await workbench.run(weightInHash)).toBe("failed");
  await expectAccessible(page, ".workbench");
});
