import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

export const PHONE = { width: 360, height: 740 };

const EVERY_RULE = {
  type: "tag",
  values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
};
const COLOUR_RULES = { type: "rule", values: ["color-contrast", "link-in-text-block"] };

export async function expectNoSidewaysScroll(page: Page): Promise<void> {
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth), {
      message: `the width of ${page.url()}`,
    })
    .toBe(page.viewportSize()!.width);
}

/**
 * Runs axe on the page as it stands, or on the part that `within` selects: in both themes, and at
 * the width of a phone, where it must not scroll sideways.
 */
export async function expectAccessible(page: Page, within = "html"): Promise<void> {
  const viewport = page.viewportSize()!;
  await audit(page, within, "light", EVERY_RULE);
  if (viewport.width !== PHONE.width) {
    await audit(page, within, "dark", COLOUR_RULES);
    await page.setViewportSize(PHONE);
  }
  await audit(page, within, "dark", EVERY_RULE);
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme: "light", reducedMotion: null });
}

async function audit(page: Page, within: string, theme: "light" | "dark", runOnly) {
  await page.emulateMedia({ colorScheme: theme, reducedMotion: "reduce" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
  await expectNoSidewaysScroll(page);
  const { violations } = await new AxeBuilder({ page })
    // The only frame is the grading sandbox, which has no content. Without frames to gather
    // results from, axe needs no second window.
    .options({ runOnly, iframes: false, resultTypes: ["violations"] })
    .setLegacyMode()
    .include(within)
    .exclude("iframe[sandbox]")
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => [id, html, failureSummary]),
  );
  expect.soft(found, `${page.url()}, ${theme}, ${page.viewportSize()!.width} px`).toEqual([]);
}

export async function openEveryDisclosure(page: Page): Promise<void> {
  await page.locator("details").evaluateAll((all) => all.forEach((it) => (it.open = true)));
}
