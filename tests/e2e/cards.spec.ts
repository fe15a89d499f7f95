import type { Page } from "@playwright/test";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

const cardOf = (page: Page) => page.getByRole("region", { name: "Card", exact: true });
const questionOf = (page: Page) => cardOf(page).getByRole("heading");

test("a day's cards are reviewed by keyboard, and a second tab keeps up", async ({
  page,
  context,
}) => {
  await page.goto("interview/cards/");
  const first = await questionOf(page).innerText();
  const other = await context.newPage();
  await other.goto("interview/cards/");
  await expect(questionOf(other)).toHaveText(first);
  await page.bringToFront();

  await page.getByLabel("Module", { exact: true }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Easy 8 days" })).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel("Module", { exact: true }).press("4");
  await expect(page.getByText("0 due, 10 new")).toBeVisible();
  await page.keyboard.press("Tab");
  await page.keyboard.press("4");
  await expect(questionOf(page)).toBeFocused();
  await expect(other.getByText("0 due, 9 new")).toBeVisible();
  await expect(questionOf(other)).not.toHaveText(first);
  await page.keyboard.press("u");
  await expect(questionOf(page)).toHaveText(first);

  for (let left = 9; left >= 0; left--) {
    await expect(page.getByRole("group", { name: "Answer", exact: true })).toBeFocused();
    await page.keyboard.press("4");
    await expect(page.getByText(`0 due, ${left} new`)).toBeVisible();
    if (left > 0) await page.keyboard.press("Space");
  }
  await page.reload();
  await expect(cardOf(page)).toContainText("The next card is due in 8 days");
  await page.getByRole("button", { name: "Learn 10 more" }).press("Enter");
  await expect(page.getByText("0 due, 10 new")).toBeVisible();
  await expect(questionOf(page)).toBeFocused();
});

test("one module is read and reviewed on a phone, with storage blocked @subpath", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await page.goto("interview/cards/comparators/");
  await expectAccessible(page);
  await page.getByRole("link", { name: "Review these cards" }).click();
  await expect(page.getByText("storage is blocked or full")).toBeVisible();
  await expect(questionOf(page)).toHaveText("What must a comparator guarantee?");
  await page.getByRole("button", { name: "Show the answer" }).click();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Good" }).click();
  await expect(questionOf(page)).toContainText("What is wrong with");
  await expect(questionOf(page)).toBeInViewport();
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a card can be linked to and read", async ({ page }) => {
    await page.goto("interview/cards/hashing/#hash-contract");
    const card = page.locator("[data-pagefind-body] article", { has: page.locator(":target") });
    await expect(card.getByText("Equal objects must have equal hash codes")).toBeInViewport();
    await expect(card.getByText("all the keys share one bucket")).toBeVisible();
  });
});
