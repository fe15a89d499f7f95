import { expectAccessible, PHONE } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

const equality = "lessons/same-object-same-value/";
const arithmetic = "lessons/32-bit-arithmetic/";
const card = (page, name) => page.locator(`[data-id$="/${name}"]`);
const button = (within, name) => within.getByRole("button", { name, exact: true });

async function openEditor(within) {
  await button(within, "Edit and run").click();
  await expect(within.getByRole("textbox", { name: /^Your copy/ })).toBeFocused();
}

async function run(within, source) {
  const page = within.page();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await within.getByRole("textbox", { name: /^Your copy/ }).focus();
  await page.evaluate((text) => navigator.clipboard.writeText(text), source);
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");
  await button(within, "Run").click();
}

test("the language is chosen by keyboard, for every example, and remembered", async ({ page }) => {
  await page.goto(equality);
  await card(page, "own-equals").getByRole("tab", { name: "TypeScript" }).press("ArrowRight");
  await expect(card(page, "own-equals").getByRole("tab", { name: "Java" })).toBeFocused();
  await expect(card(page, "own-equals").getByRole("tabpanel")).toContainText("in a list true");
  await expect(card(page, "two-edges").getByRole("tabpanel")).toContainText("class Main");
  await page.goto(arithmetic);
  await expect(card(page, "tools").getByRole("tabpanel")).toContainText("class Main");
  // This question is about TypeScript.
  await expect(card(page, "odd-square").getByRole("tabpanel")).toContainText("console.log");
  await page.emulateMedia({ media: "print" });
  await expect(card(page, "tools").locator("[data-recorded]:visible")).toHaveCount(2);
});

test("a prediction hides the output until it is answered", async ({ page }) => {
  await page.goto(equality);
  const question = card(page, "boxed-numbers");
  const status = question.getByRole("group", { name: /the Java program/ }).getByRole("status");
  await expect(question.locator("[data-recorded]:visible")).toHaveCount(0);
  await question.locator("summary", { hasText: "true true" }).press("Enter");
  await expect(status).toContainText("Wrong: the answer is B.");
  await expect(question.getByText("a bigint has no identity")).toBeVisible();
  await expect(question.locator("[data-recorded]:visible pre")).toHaveText([
    "true true",
    "true false",
  ]);
  await question.locator("summary", { hasText: "true false" }).click();
  await expect(question.getByText("Boxing calls")).toBeVisible();
  await expect(status).toContainText("Wrong");

  await card(page, "references").locator("summary", { hasText: "outside 2" }).click();
  await expect(card(page, "references").getByRole("status").first()).toContainText("Right.");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("both languages, the question and the chart can be read", async ({ page }) => {
    await page.goto(arithmetic);
    const question = card(page, "odd-square");
    await expect(question.locator(".astro-code:visible")).toHaveCount(2);
    await question.locator("summary").nth(1).click();
    await expect(question.getByText("✓ Right")).toBeVisible();
    await expect(question.locator("[data-recorded]:visible")).toHaveCount(2);
    await expect(button(page, "Edit and run")).toHaveCount(0);
    await expect(card(page, "rounded").getByRole("img")).toHaveAccessibleName(/1 of 128/);
  });
});

test("an example runs, fails at its line, stops, is kept and resets @subpath", async ({ page }) => {
  await page.goto(arithmetic);
  const example = card(page, "tools");
  const live = example.locator("[data-live]");
  await openEditor(example);
  await button(example, "Run").click();
  await expect(live.locator("pre")).toHaveText(
    await example.locator("[data-recorded] pre").first().innerText(),
  );

  await run(example, 'console.log("<b>before</b>");\nthrow new Error("oops");');
  await expect(live.getByRole("alert")).toContainText("oops");
  await expect(live.locator("pre")).toHaveText("<b>before</b>");
  await expect(button(live, "Go to line 2")).toBeVisible();

  await run(example, "while (true) {}");
  await button(example, "Stop").click();
  await expect(live).toContainText("Stopped");
  await run(example, "console.log(6 * 7);");
  await expect(live.locator("pre")).toHaveText("42");

  await page.reload();
  await openEditor(example);
  await expect(example.locator(".view-lines")).toContainText("6 * 7");
  await expect(live).toContainText("Not run yet");
  await button(example, "Reset").click();
  await expect(example.locator(".view-lines")).toContainText("Math.imul");
});

test("the chart follows the keys, the table and the edited function @plain", async ({ page }) => {
  await page.goto(arithmetic, { waitUntil: "networkidle" });
  const chart = card(page, "rounded");
  await expect(chart.locator("astro-island[ssr]")).toHaveCount(0);
  const distinct = chart.getByRole("row", { name: /^Distinct/ }).getByRole("cell");
  await expect(distinct).toHaveText(["1", "96"]);
  await chart.getByRole("combobox", { name: "Keys" }).selectOption("words");
  await expect(distinct).toHaveText(["96", "96"]);
  await chart.getByRole("combobox", { name: "Keys" }).selectOption("paths");
  await chart.getByRole("combobox", { name: "Buckets" }).selectOption("16");
  await expect(chart.getByRole("img")).toHaveAccessibleName(/1 of 16/);

  await openEditor(chart);
  await run(chart, "export const hash = () => 0.5;");
  await expect(chart.getByRole("alert")).toContainText("returned 0.5");
  await run(chart, 'export { hashString as hash } from "samekey/collections";');
  await expect(distinct).toHaveText(["96", "96"]);
  await expect(chart).toContainText("Live: your last working run");
});

test("a lesson with a chart and an answered question is accessible", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto(arithmetic);
  await expect(page.locator("astro-island[ssr]")).toHaveCount(0);
  for (const option of await card(page, "odd-square").locator("summary").all()) {
    await option.click();
  }
  await expectAccessible(page);
});
