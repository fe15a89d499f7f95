import { expectAccessible } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

test("search works from the keyboard, and finds only course text @subpath", async ({
  page,
  baseURL,
}) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto("lessons/the-hash-contract/");
  expect(requested.filter((url) => /pagefind|open-search|watch-releases/.test(url))).toEqual([]);

  const dialog = page.getByRole("dialog", { name: "Search" });
  const field = dialog.getByRole("combobox");
  const hits = dialog.getByRole("option");
  const opener = page.getByRole("button", { name: "Search" });
  const search = async (query) => {
    await field.fill(query);
    await expect(dialog.getByRole("status")).toContainText(`for “${query}”`);
  };

  await opener.focus();
  await page.keyboard.press("/");
  await expect(field).toBeFocused();
  for (const query of ["hashCode", "computeIfAbsent", "===", ">>>"]) {
    await search(query);
    await expect(hits.first().locator("mark").first()).toContainText(query);
  }
  await search("violates its general contract");
  await expect(hits.first()).toContainText("violates its general contract");
  await expectAccessible(page, "dialog");

  await search("question cards comparator");
  await expect(hits.filter({ hasText: /^Card/ }).first()).toHaveAttribute(
    "href",
    /interview\/cards/,
  );

  // This lesson embeds the exercise.
  await search('"the same one for equal edges"');
  await expect(hits).toHaveText([/^Exercise/]);
  for (const hidden of ["Reads only the fields that equals reads", "Open on its own page"]) {
    await search(`"${hidden}"`);
    await expect(hits).toHaveCount(0);
  }
  await search("<img src=x onerror=alert(1)>");
  await expect(dialog.locator("img")).toHaveCount(0);

  await dialog.getByLabel("Open with /").uncheck();
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
  await page.keyboard.press("/");
  await expect(dialog).toBeHidden();

  await page.keyboard.press("ControlOrMeta+K");
  await search("computeIfAbsent");
  await page.keyboard.press("ArrowDown");
  await expect(hits.nth(1)).toHaveAttribute("aria-selected", "true");
  const target = await hits.nth(1).evaluate((link) => link.href);
  expect(target).toMatch(new RegExp(`^${baseURL}[\\w/-]+/#`));
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(target);
  await expect(page.locator(":target")).toBeInViewport();
});
