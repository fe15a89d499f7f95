import { setTimeout as sleep } from "node:timers/promises";
import { readProjectFile } from "../src/course/read-exercises.ts";
import { treeMegabytes } from "./tree-megabytes.ts";
import { withWorkbench } from "./workbench-driver.ts";

const RUNS = Number(process.env.RUNS ?? 200);
const REPORT_EVERY = RUNS / 5;
/** A throw on loading has the worker replaced, which is where one could be left behind. */
const CRASH_EVERY = 10;

await withWorkbench(async ({ browser, page, open, timeRun }) => {
  const devtools = await browser.newBrowserCDPSession();
  const tab = await page.context().newCDPSession(page);
  await open("edge-key", readProjectFile("exercises/edge-key/solution.ts"));
  const editor = page.getByRole("textbox", { name: /^Your code/ });

  async function report(runs: number): Promise<void> {
    await sleep(1_000);
    await tab.send("HeapProfiler.collectGarbage");
    // The editor's and the compiler's workers have heaps of their own. The sandbox's has no `gc`.
    const ownWorkers = page.workers().filter((worker) => worker.url().startsWith("http"));
    await Promise.all(ownWorkers.map((worker) => worker.evaluate("gc({ flavor: 'last-resort' })")));
    await sleep(1_000);
    const { usedSize } = await tab.send("Runtime.getHeapUsage");
    const { targetInfos } = await devtools.send("Target.getTargets");
    const workers = targetInfos.filter(({ type }) => type === "worker").length;
    const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
    const resident = await treeMegabytes(
      processInfo.find(({ type }) => type === "browser")?.id ?? 0,
    );
    const heap = (usedSize / 2 ** 20).toFixed(1);
    console.log(
      `${runs} runs: ${workers} workers, page heap ${heap} MB, browser ${resident.toFixed(0)} MB`,
    );
  }

  for (let run = 1; run <= RUNS; run++) {
    await editor.focus();
    if (run % CRASH_EVERY === 5) {
      await page.keyboard.insertText("throw 1;");
      await page.keyboard.press("ControlOrMeta+Enter");
      await page.waitForSelector("[data-verdict=crashed]");
      for (let left = "throw 1;".length; left > 0; left--) await page.keyboard.press("Backspace");
    } else {
      // Each run has new source, as a learner's would.
      await page.keyboard.insertText(`void ${run};`);
      await timeRun();
      await page.keyboard.press("Shift+Home");
      await page.keyboard.press("Backspace");
    }
    if (run === 1 || run % REPORT_EVERY === 0) await report(run);
  }
});
