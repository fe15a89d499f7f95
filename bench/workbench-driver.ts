import { type Browser, chromium, type Page } from "@playwright/test";
import { findBrowser } from "../scripts/find-browser.ts";
import { installBrowser } from "../scripts/install-browser.ts";
import { buildOptionsFrom } from "../src/build/site/build-options.ts";
import { buildSiteIfStale } from "../src/build/site/build-site.ts";
import { serveSite } from "../src/build/serve/serve-site.ts";

export interface Driver {
  browser: Browser;
  page: Page;
  /** Opens an exercise, and puts `source` in its editor. */
  open(id: string, source: string): Promise<void>;
  /** The milliseconds from pressing Run to a pass on the page. */
  timeRun(): Promise<number>;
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
      await page.getByRole("textbox", { name: /^Your code/ }).focus();
      await page.evaluate((text) => navigator.clipboard.writeText(text), source);
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.press("ControlOrMeta+V");
    }
    const timeRun = (): Promise<number> =>
      page.getByRole("button", { name: /^Run/ }).evaluate(pressAndTime);
    await use({ browser, page, open, timeRun });
  } finally {
    await browser.close();
    await site.close();
  }
}

/** Runs in the page, so that the time leaves out Playwright's own. */
function pressAndTime(button: HTMLElement): Promise<number> {
  const panel = document.querySelector(".results") as HTMLElement;
  return new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      const { verdict } = panel.dataset;
      if (verdict === undefined) return;
      observer.disconnect();
      if (verdict === "passed") resolve(performance.now() - start);
      else reject(new Error(`The solution's verdict was ${verdict}: ${panel.innerText}`));
    });
    observer.observe(panel, { attributeFilter: ["data-verdict"] });
    const start = performance.now();
    button.click();
  });
}
