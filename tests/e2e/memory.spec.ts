import { correct } from "./edge-answers.ts";
import { expect, test } from "./fixtures.ts";
import { launchOptions } from "./launch-options.ts";

// A page cannot cap a worker's heap. A small one lets a bomb go off sooner.
test.use({ launchOptions: launchOptions("--max-old-space-size=400") });

test("filling too much memory ends the run, and nothing else @plain", async ({ workbench }) => {
  const source = `new Array(2 ** 27).fill(1.5);\n${correct}`;
  await workbench.open();
  expect(await workbench.run(source)).toBe("crashed");
  await expect(workbench.results).toContainText("ran out of memory");
  expect(await workbench.code()).toBe(source);
  expect(await workbench.run(correct)).toBe("passed");
});

test("the page outlives a sandbox that the browser kills", async ({ workbench, page, context }) => {
  const crash = new Promise((resolve) => page.once("crash", resolve));
  await workbench.open();
  // Playwright gives up on a page when any frame in it crashes, so ask the browser directly.
  const browser = await context.newCDPSession(page);
  const evaluate = async (expression) =>
    (await browser.send("Runtime.evaluate", { expression })).result.value;
  const verdict = () => evaluate("document.querySelector('.results').dataset.verdict");

  await workbench.setCode(`const all = []; for (;;) all.push(new Array(1e6));\n${correct}`);
  await workbench.runButton.click();
  await crash;
  await evaluate("reachDeadline()");
  await expect.poll(verdict).toBe("crashed");
  expect(await evaluate("document.querySelector('.results').textContent")).toContain("memory");

  await evaluate("document.querySelector('.workbench [role=textbox]').focus()");
  const press = (key, windowsVirtualKeyCode) =>
    browser.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key,
      windowsVirtualKeyCode,
      modifiers: 2,
    });
  await press("Home", 36);
  await browser.send("Input.insertText", { text: "// " });
  await press("Enter", 13);
  await expect.poll(verdict).toBe("passed");
});
