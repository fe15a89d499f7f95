import { readFile } from "node:fs/promises";
import { correct, unmeteredLoop, starter } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";
import { WorkbenchPage } from "./workbench-page.ts";

test("a keystroke survives closing the tab before IndexedDB has it", async ({
  workbench,
  page,
  context,
}) => {
  await workbench.open();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("The tab is closing", "AbortError");
    };
  });
  await workbench.editor.press("x");
  await page.close();
  const reopened = new WorkbenchPage(await context.newPage());
  await reopened.open();
  expect(await reopened.code()).toBe(`x${starter}`);
});

test("saved code does not run by itself @plain", async ({ workbench, page }) => {
  await workbench.open();
  await workbench.setCode(unmeteredLoop);
  await workbench.saved();
  await workbench.reload();
  await expect(page.getByText("Loading the compiler")).toHaveCount(0);
  expect(await workbench.code()).toBe(unmeteredLoop);
  await expect(workbench.results).toContainText("Not run yet");
  await expect(workbench.button("Stop")).toBeDisabled();
});

test("a reset can be undone after a reload, and after more typing", async ({ workbench, page }) => {
  await workbench.open();
  await workbench.setCode(correct);
  await workbench.button("Reset").click();
  expect(await workbench.code()).toBe(starter);
  await workbench.reload();
  await workbench.button("Undo reset").click();
  expect(await workbench.code()).toBe(correct);

  await workbench.button("Reset").click();
  await workbench.setCode("// second try");
  await page.getByText("Earlier versions (1)").click();
  await workbench.button("Restore this version").click();
  expect(await workbench.code()).toBe(correct);
  await expect(page.locator(".workbench-earlier")).toContainText("// second try");
});

test("two tabs keep both texts, and the learner chooses @plain", async ({ workbench, context }) => {
  const second = new WorkbenchPage(await context.newPage());
  await workbench.open();
  await second.open();
  await workbench.page.bringToFront();
  await workbench.setCode("// first tab");
  await workbench.saved();
  await second.page.bringToFront();
  await second.setCode("// second tab");
  await expect(second.alerts).toContainText("Another tab saved different code");

  await second.reload();
  expect(await second.code()).toBe("// second tab");
  await expect(second.page.getByRole("figure", { name: "The other version" })).toContainText(
    "// first tab",
  );
  await second.button("Use the other version").click();
  expect(await second.code()).toBe("// first tab");
  await expect(second.page.getByText("Another tab saved")).toHaveCount(0);
  await expect(second.page.locator(".workbench-earlier")).toContainText("// second tab");
});

const brokenStorage = {
  blocked: () => {
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  },
  full: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException("No room", "QuotaExceededError");
    };
  },
};

for (const [problem, breakStorage] of Object.entries(brokenStorage)) {
  test(`with storage ${problem}, the page says so, grades, and offers the code @plain`, async ({
    workbench,
    page,
  }) => {
    await page.addInitScript(breakStorage);
    await workbench.open();
    expect(await workbench.run(correct)).toBe("passed");
    await expect(workbench.alerts).toContainText(`storage is ${problem}`);

    const downloading = page.waitForEvent("download");
    await workbench.button("Download your code").click();
    const download = await downloading;
    expect(download.suggestedFilename()).toBe("edge-key.ts");
    expect(await readFile(await download.path(), "utf8")).toBe(correct);

    const asking = page.waitForEvent("dialog");
    await page.close({ runBeforeUnload: true });
    expect((await asking).type()).toBe("beforeunload");
  });
}
