import { type Browser, chromium, type Page } from "@playwright/test";
import { findBrowser } from "../scripts/find-browser.ts";
import { installBrowser } from "../scripts/install-browser.ts";
import { buildOptionsFrom } from "../src/build/site/build-options.ts";
import { buildSiteIfStale } from "../src/build/site/build-site.ts";
import { serveSite } from "../src/build/serve/serve-site.ts";
import type { Verdict } from "../src/runner/report/report.ts";

export interface Driver {
  browser: Browser;
  page: Page;
  /** Opens an exercise, and puts `source` in its editor. */
  open(id: string, source: string): Promise<void>;
  /** Puts `source` in the editor, in place of what is there. */
  paste(source: string): Promise<void>;
  /** The milliseconds from pressing Run to a verdict on the page, which must be `expected`. */
  timeRun(expected?: Verdict): Promise<number>;
}

/** Serves the built site, and gives `use` a tab on it. */
export async function withWorkbench(use: (driver: Driver) => Promise<void>): Promise<void> {
  const options = buildOptionsFrom(process.env);
  buildSiteIfStale(options);
  const site = await serveSite({ ...options, port: 0 });
  const executablePath = findBrowser() ?? (await installBrowser());
  const browser = await chromium.launch({ executablePath, args: ["--js-flags=--expose-gc"] });
  try {
    const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    async function open(id: string, source: string): Promise<void> {
      await page.goto(`${site.url}exercises/${id}/`);
      await paste(source);
    }
    async function paste(source: string): Promise<void> {
      await page.getByRole("textbox", { name: /^Your code/ }).focus();
      await page.evaluate((text) => navigator.clipboard.writeText(text), source);
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.press("ControlOrMeta+V");
    }
    const timeRun = (expected: Verdict = "passed"): Promise<number> =>
      page.getByRole("button", { name: /^Run/ }).evaluate(pressAndTime, expected);
    await use({ browser, page, open, paste, timeRun });
  } finally {
    await browser.close();
    await site.close();
  }
}

/** Runs in the page, so that the time leaves out Playwright's own. */
function pressAndTime(button: HTMLElement, expected: Verdict): Promise<number> {
  const panel = document.querySelector(".results") as HTMLElement;
  return new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      const { verdict } = panel.dataset;
      if (verdict === undefined) return;
      observer.disconnect();
      if (verdict === expected) resolve(performance.now() - start);
      else reject(new Error(`The verdict was ${verdict}: ${panel.innerText}`));
    });
    observer.observe(panel, { attributeFilter: ["data-verdict"] });
    const start = performance.now();
    button.click();
  });
}
