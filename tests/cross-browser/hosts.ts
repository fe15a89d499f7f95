import type { Browser, Page } from "puppeteer-core";
import { openSandbox } from "../../src/runner/node/open-sandbox.ts";
import type { Report } from "../../src/runner/report/report.ts";
import type { GradingRequest } from "../../src/runner/request.ts";

/** A place where answers are graded. */
export interface Host {
  grade(request: GradingRequest): Promise<Report>;
  close(): Promise<void>;
}

export async function openCommandLine(): Promise<Host> {
  const pool = await openSandbox(1);
  // One author, as in one tab.
  return {
    grade: (request) => pool.grade({ ...request, author: "learner" }),
    close: async () => pool.close(),
  };
}

/** Grades in the harness page. Closing the host closes the browser. */
export async function openHarness(browser: Browser, url: string): Promise<Host & { page: Page }> {
  const page = await browser.newPage();
  await page.goto(url, { timeout: 0 });
  await page.evaluate(() => sandbox.warmUp());
  return {
    page,
    async grade(request) {
      // As JSON, because the driver is slow to carry a large object.
      const report = await page.evaluate(
        async (json) => JSON.stringify(await sandbox.gradeInBrowser(JSON.parse(json))),
        JSON.stringify(request),
      );
      return JSON.parse(report) as Report;
    },
    close: () => browser.close(),
  };
}
