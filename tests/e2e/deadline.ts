import type { BrowserContext, Page } from "@playwright/test";
import { LIMITS } from "../../src/runner/limits.ts";

/** Holds back the time limit of every run, so that no test races it on a slow machine. */
export async function holdDeadlines(context: BrowserContext): Promise<void> {
  await context.addInitScript((limit) => {
    const real = setTimeout;
    window.setTimeout = (callback, delay, ...rest) => {
      if (delay !== limit || window.deadlineApplies) return real(callback, delay, ...rest);
      window.reachDeadline = callback;
      return real(callback, 3_600_000, ...rest);
    };
  }, LIMITS.runMilliseconds);
}

/** Lets the real time limit apply to the runs that `action` starts. */
export async function withRealDeadline<T>(page: Page, action: () => Promise<T>): Promise<T> {
  await page.evaluate(() => (window.deadlineApplies = true));
  const result = await action();
  await page.evaluate(() => (window.deadlineApplies = false));
  return result;
}
