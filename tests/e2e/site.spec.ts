import { expect, test } from "@playwright/test";

const lesson = "lessons/the-hash-contract/";
const exercise = "exercises/edge-key/";

test("the home page shows a failure from the grader", async ({ page }) => {
  await page.goto("./");
  const failure = page.getByRole("figure");
  await expect(failure).toContainText("Equal edges have equal hash codes");
  await expect(failure).toContainText(/new Edge\(.*new Edge\(/s);
});

test("an unknown address gets the 404 page @bothbases", async ({ page }) => {
  expect((await page.goto("lessons/nowhere/")).status()).toBe(404);
  await page.getByRole("link", { name: "See the lessons" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Lessons");
});

test("the solution and its explanation are only in their own file", async ({ request }) => {
  const textOf = async (path) => (await (await request.get(path)).text()).replace(/<[^>]*>/g, "");
  for (const secret of ["Reads only the fields that equals reads", "That is the whole contract"]) {
    expect(await textOf(`${exercise}solution/`)).toContain(secret);
    expect(await textOf(exercise)).not.toContain(secret);
    expect(await textOf(lesson)).not.toContain(secret);
  }
});

test("the skip link is first, and moves the focus to the content", async ({ page }) => {
  await page.goto(lesson);
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("main")).toBeFocused();
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, colorScheme: "dark" });

  test("a lesson can be read, in the system's theme", async ({ page }) => {
    await page.goto(lesson);
    await expect(page.getByText("A road map keeps its edges")).toBeVisible();
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(21, 23, 28)");
    await expect(page.getByRole("button", { name: /theme/ })).toHaveCount(0);
  });

  test("hints are offered one at a time", async ({ page }) => {
    await page.goto(exercise);
    const offered = page.getByText(/^Hint \d$/).filter({ visible: true });
    await expect(offered).toHaveText(["Hint 1"]);
    await offered.last().click();
    await expect(page.getByText("Decide which fields")).toBeVisible();
    await expect(offered).toHaveText(["Hint 1", "Hint 2"]);
    await offered.last().click();
    await expect(offered).toHaveText(["Hint 1", "Hint 2", "Hint 3"]);
  });
});

test.describe("the theme", () => {
  test("follows the system until you choose, then keeps your choice", async ({ page }) => {
    const html = page.locator("html");
    await page.goto("./");
    await expect(html).toHaveAttribute("data-theme", "light");
    await page.emulateMedia({ colorScheme: "dark" });
    await expect(html).toHaveAttribute("data-theme", "dark");
    await page.getByRole("button", { name: "Use the light theme" }).click();
    await page.goto(lesson);
    await expect(html).toHaveAttribute("data-theme", "light");
    await expect(page.locator("body")).toHaveCSS("background-color", "rgb(251, 250, 247)");
  });

  test("can be switched where storage is blocked", async ({ page }) => {
    await page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    });
    await page.goto("./");
    await page.getByRole("button", { name: "Use the dark theme" }).click();
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  });
});
