import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { questions } from "../../content/placement/questions.ts";
import { expectAccessible } from "./accessibility.ts";
import { correct, weightInHash } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";

const fixture = readFileSync(
  new URL("../../src/features/backup/fixtures/export-v1.json", import.meta.url),
);
const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const transfer = (page: Page) => region(page, "Back up or move");
const importFile = (page: Page, buffer: Buffer) =>
  page
    .getByLabel("Import a file")
    .setInputFiles({ name: "progress.json", mimeType: "application/json", buffer });

test("attempts are restored, and progress moves to a fresh profile", async ({
  page,
  workbench,
  browser,
  baseURL,
}) => {
  await workbench.open();
  expect(await workbench.run(weightInHash)).toBe("failed");
  expect(await workbench.run(correct)).toBe("passed");
  await workbench.setCode("// never run");
  await page.getByText("Attempts (2)").click();
  await page.locator(".workbench-attempts summary", { hasText: "Failed" }).press("Enter");
  await workbench.button("Restore this attempt").press("Enter");
  await expect(workbench.lines).toContainText("this.weight");
  await expect(page.locator(".workbench-earlier")).toContainText("// never run");
  await expectAccessible(page, ".workbench-attempts");

  await page.goto("progress/");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export everything" }).press("Enter");
  const file = readFileSync(await (await download).path());
  expect(JSON.parse(file.toString()).sections.work[0].draft.source).toBe(weightInHash);

  const fresh = await browser.newPage({ baseURL });
  await fresh.goto("progress/");
  await expect(region(fresh, "Done")).toContainText(/Done0 of \d+ exercises/);
  await importFile(fresh, file);
  await expect(transfer(fresh)).toContainText("Merged 1 draft, 1 pass, 2 attempts");
  await expect(region(fresh, "Done")).toContainText(/Done1 of \d+ exercises/);
  await expect(region(fresh, "The laws you break most")).toContainText(/hash code.*1 attempt at/);
  await fresh.goto("./");
  await expect(fresh.getByRole("link", { name: /^Continue/ })).toHaveAttribute("href", /edge-key/);
  await fresh.close();
});

test("a damaged file is refused, and a good one merges once @subpath", async ({ page }) => {
  await page.goto("progress/");
  await importFile(page, fixture.subarray(0, 900));
  await expect(transfer(page).getByRole("alert")).toContainText(/cut short.*Nothing was changed/);
  await expect(region(page, "Next step")).toContainText("Lesson 1:");
  await importFile(page, fixture);
  await expect(transfer(page)).toContainText("Merged 1 draft");
  await importFile(page, fixture);
  await expect(transfer(page)).toContainText("nothing new");
  await page.locator("summary", { hasText: "Hashing" }).press("Enter");
  await expectAccessible(page);
  await page.goto("exercises/");
  await expect(page.locator("li:has(.passed-mark) a")).toHaveAttribute("href", /\/edge-key\/$/);
});

test("the home page resumes at the last lesson, and nothing moves @subpath", async ({ page }) => {
  await page.goto("./");
  const box = await page.getByRole("link", { name: /^Start the course/ }).boundingBox();
  await expect(page.getByRole("navigation", { name: "Ways in" }).getByRole("heading")).toHaveCount(
    3,
  );
  await page.goto("lessons/growing/");
  await page.goto("./");
  const resume = page.getByRole("link", { name: /^Continue where you stopped Lesson 11/ });
  const { width, height } = box!;
  expect(await resume.boundingBox()).toMatchObject({ width, height });
  await expectAccessible(page);
  await resume.click();
  await expect(page).toHaveURL(/lessons\/growing\/$/);
});

test("the placement check suggests a lesson, and it is remembered @subpath", async ({ page }) => {
  await page.goto("placement/");
  await expect(page.getByRole("group", { name: /^Question/ })).toHaveCount(10);
  for (const [index, { id }] of questions.entries()) {
    const recording = new URL(`../../content/examples/placement/${id}.ts.out`, import.meta.url);
    const name = index < 5 ? readFileSync(recording, "utf8").trim() : "I don’t know";
    await page
      .locator(`fieldset[name="${id}"]`)
      .getByRole("radio", { name, exact: true })
      .press("Space");
  }
  await page.getByRole("button", { name: "See where to start" }).press("Enter");
  const result = region(page, "Where to start");
  await expect(result).toBeFocused();
  await expect(result).toContainText(/Lesson 14:.*You got 5 of 10 right/s);
  await expect(page.getByText("a tie means the same key")).toBeVisible();
  await expectAccessible(page);

  await page.reload();
  await page.getByRole("button", { name: "Take the check again" }).press("Enter");
  await expect(page.getByRole("radio").first()).toBeFocused();
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await page.goto("progress/");
  await expect(region(page, "Next step")).toContainText(/Lesson 14:.*placement check suggested/);
  await page.goto("./");
  await expect(page.getByRole("link", { name: /^Start where you placed Lesson 14/ })).toBeVisible();
});
