import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import type { Mock } from "../../src/features/interview/mock-record.ts";
import type { Questions } from "../../src/features/interview/cards/questions.ts";
import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

const press = (page: Page, name: string) => page.getByRole("button", { name }).first().click();
const heading = (page: Page, name: string) => page.getByRole("heading", { name, exact: true });
const notes = (page: Page) => page.locator("#notes");
const storedMock = (page: Page): Promise<Mock> =>
  page.evaluate(() => {
    const key = Object.keys(localStorage).find((each) => each.startsWith("samekey:mock:"))!;
    return JSON.parse(localStorage.getItem(key)!);
  });

async function finish(page: Page) {
  await press(page, "Finish");
  await press(page, "See the debrief");
  await expect(heading(page, "Debrief")).toBeFocused();
}

async function expectAccessibleFromTop(page: Page) {
  // Axe counts a control that has scrolled under the clock as too small.
  await page.evaluate(() => scrollTo(0, 0));
  await expectAccessible(page);
}

test("a whole mock, across a reload, ends in a debrief @subpath", async ({ page, workbench }) => {
  test.slow();
  await page.goto("interview/");
  await expect(page.getByText("0 due")).toBeVisible();
  await press(page, "Start 20 minutes");
  const markup = "<b>equal</b> keys & hashes";
  await notes(page).fill(markup);
  await expect(heading(page, "Model answer")).toHaveCount(0);
  const mock = await storedMock(page);
  const { bugs }: Questions = await (await page.request.get("interview/questions.json")).json();
  const [line] = bugs.find(({ id }) => id === mock.questions[2]!.id)!.faultyLines.java;

  await press(page, "Next question");
  await press(page, "Next question");
  await page.getByRole("radio", { name: "Java", exact: true }).check();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  const faulty = page.getByRole("radio", { name: new RegExp(`^Line ${line} `) });
  for (let step = 0; step < line! && !(await faulty.isChecked()); step++) {
    await page.keyboard.press("ArrowDown");
  }
  await expect(faulty).toBeChecked();

  await press(page, "Next question");
  await expect(workbench.editor).toBeAttached();
  expect(await workbench.run()).toBe("failed");
  await expect(page.locator(".results-failure").first()).toBeVisible();
  await expect(
    page.getByRole("main").getByText(/Reread:|Likely cause|in the lab\b|Show solution|Hint 1/),
  ).toHaveCount(0);
  const problem = mock.questions[3]!.id;
  const code = `// Mine\n${readFileSync(`exercises/${problem}/solution.ts`, "utf8")}`;
  await workbench.setCode(code);
  await workbench.reload();
  expect(await workbench.code()).toBe(code);
  expect(await workbench.run()).toBe("passed");
  await finish(page);

  await expect(page.getByText("1 of 1 problem passed, bug found")).toBeVisible();
  await expect(page.getByText(markup)).toBeVisible();
  await expect(page.getByText(/^Failed at \d+:\d\d$/)).toBeVisible();
  await expect(heading(page, "Laws broken along the way")).toBeVisible();
  await expect(page.getByRole("figure", { name: "Your code" })).toContainText("// Mine");
  await expect(page.locator(`[data-solution="${problem}"]`)).toBeVisible();
  await page.getByRole("radio", { name: "Missed it" }).first().check();
  await page.reload();
  await expect(
    page.getByRole("region", { name: "Lessons to reread" }).getByRole("link").first(),
  ).toHaveAttribute("href", new RegExp(`/lessons/${mock.questions[0]!.lesson}/$`));
  await expect(page.locator("[data-solution]")).toBeVisible();
  await expectAccessibleFromTop(page);

  await page.getByRole("link", { name: "Back to interview practice" }).click();
  await expect(page.getByText("You have passed 1 of 12.")).toBeVisible();
  await expectAccessibleFromTop(page);
  await page.getByRole("link", { name: /^Debrief of/ }).click();
  await expect(page.getByText(markup)).toBeVisible();
});

test("a second tab carries on, and at zero the mock ends with its notes", async ({
  page,
  context,
}) => {
  await context.clock.install();
  await page.goto("interview/");
  await press(page, "Start 45 minutes");
  await press(page, "Next question");
  await notes(page).fill("Begun here");

  const second = await context.newPage();
  await second.goto("interview/");
  await expect(notes(second)).toHaveValue("Begun here");
  await notes(second).fill("Begun here, ended there");
  await expect(notes(page)).toHaveValue("Begun here, ended there");
  await page.close();

  await context.clock.fastForward("40:01");
  await expect(second.getByRole("status")).toHaveText("Less than 5 minutes left.");
  await context.clock.fastForward("05:00");
  await expect(heading(second, "Debrief")).toBeFocused();
  await expect(second.getByText("Time ran out. 0 of 2 problems passed")).toBeVisible();
  await expect(second.getByText("Begun here, ended there")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("with storage blocked, a mock says so and keeps its code", async ({ page, workbench }) => {
    test.slow();
    await page.addInitScript(() => {
      for (const name of ["localStorage", "indexedDB"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        });
      }
    });
    await page.goto("interview/");
    await expect(page.getByRole("alert")).toContainText("storage is blocked");
    await press(page, "Start 20 minutes");
    await press(page, "4 Coding");
    await workbench.editor.fill("// Only in memory");
    await expectAccessibleFromTop(page);
    await press(page, "3 Spot the bug");
    await page.getByRole("radio", { name: /^Line/ }).first().check();
    await expectAccessibleFromTop(page);
    await press(page, "4 Coding");
    await expect(workbench.editor).toHaveValue("// Only in memory");
    await finish(page);
    await expect(page.getByRole("figure", { name: "Your code" })).toContainText("Only in memory");
    await expect(page.locator("[data-solution]")).toBeVisible();
    await expectAccessibleFromTop(page);
  });
});
