import { readProjectFile } from "../../src/course/read-exercises.ts";
import { expectAccessible } from "./accessibility.ts";
import { correct, edgeWithHash, endlessLoop } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";

test("one fault is shown once, and Copy gives code that runs @plain", async ({
  workbench,
  page,
}) => {
  const { results } = workbench;
  const source = readProjectFile("exercises/bimap/starter.ts");
  await workbench.open("bimap");
  expect(await workbench.run(source)).toBe("failed");
  await expect(results.locator("details[open]")).toHaveCount(1);
  await expect(results).toContainText("more tests fail, perhaps for the same reason");
  expect((await results.textContent())?.match(/class Key/g)).toHaveLength(1);
  await expect(results.getByText(/class Key/)).toBeHidden();
  expect(await results.getByText("Likely cause.").count()).toBeLessThanOrEqual(1);

  await results.locator("details[open]").getByRole("button", { name: "Copy" }).click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("new BiMap(");
  expect(await workbench.run(`${source}\n${copied}\nconsole.log("ran");`)).toBe("failed");
  await results.getByText("Console output of the whole run").click();
  await expect(results.getByRole("figure", { name: "Console output", exact: true })).toContainText(
    "ran",
  );
  await expectAccessible(page, ".workbench");
});

test("an endless loop shows its call, its line and its output", async ({ workbench, page }) => {
  await workbench.open();
  expect(await workbench.run(endlessLoop.replace("while", 'console.log("in"); while'))).toBe(
    "timeout",
  );
  const failure = workbench.results.locator("details[open]");
  await expect(failure).toContainText(/a\.hashCode\(\); +\/\/ never returned/);
  await expect(
    failure.getByRole("figure", { name: "Its console output" }).locator("pre"),
  ).toHaveText("in");
  await expect(failure.getByRole("button", { name: "Go to line 7" })).toBeVisible();
  await expect(page.locator(".code-editor-fault")).toHaveCount(1);
  await expect(workbench.results).toContainText("Passed: An edge is equal to nothing but an Edge");
});

test("Java is named before any law, with a way to the primer @plain @subpath", async ({
  workbench,
  page,
}) => {
  await workbench.open();
  expect(await workbench.run(edgeWithHash("return Objects.hash(this.source);"))).toBe("failed");
  await expect(workbench.results.getByRole("status").first()).toContainText("Objects is Java");
  await expect(workbench.results.locator("details[open]")).toHaveCount(0);
  await workbench.results.getByRole("link", { name: "TypeScript for Java programmers" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "TypeScript for Java programmers",
  );
  await expectAccessible(page);
});

test.describe("in a Danish browser", () => {
  test.use({ locale: "da-DK" });

  test("an answer sorts in English, and a stray rejection is a warning @plain", async ({
    workbench,
    page,
  }) => {
    await workbench.open();
    expect(await page.evaluate(() => "aa".localeCompare("z"))).toBe(1);
    const top =
      'console.log("aa".localeCompare("z"), (1234.5).toLocaleString()); Promise.reject(1);';
    expect(await workbench.run(`${top}\n${correct}`)).toBe("passed");
    await expect(page.getByRole("figure", { name: "Console output" })).toContainText("-1 1,234.5");
    await expect(workbench.results).toContainText("Warning. A promise was rejected");
    expect(await workbench.run(correct)).toBe("passed");
    await expect(workbench.results).not.toContainText("Warning");
  });
});
