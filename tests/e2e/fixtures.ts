import { test as base, expect } from "@playwright/test";
import { holdDeadlines } from "./deadline.ts";
import { WorkbenchPage } from "./workbench-page.ts";

export { expect };

interface Fixtures {
  workbench: WorkbenchPage;
  /** Lets the test provoke console errors whose text or address matches. */
  allowConsoleError: (pattern: RegExp) => void;
}

/** Every test fails on a request to another origin, a console error or an uncaught exception. */
export const test = base.extend<Fixtures>({
  // A touch screen gets the plain editor, which starts in a fraction of Monaco's time. Tag a test
  // @plain if the kind of editor has no bearing on it.
  hasTouch: ({ hasTouch }, use, { tags }) => use(hasTouch || tags.includes("@plain")),
  context: async ({ context }, use) => {
    await holdDeadlines(context);
    await use(context);
  },
  allowConsoleError: [
    async ({ context, baseURL }, use) => {
      const allowed: RegExp[] = [];
      const errors: string[] = [];
      const strays: string[] = [];
      context.on("console", (message) => {
        if (message.type() === "error")
          errors.push(`${message.text()} (${message.location().url})`);
      });
      context.on("weberror", (thrown) => errors.push(`Uncaught ${thrown.error().stack}`));
      context.on("request", (request) => {
        const url = new URL(request.url());
        const isLocal = ["blob:", "data:", "about:"].includes(url.protocol);
        if (!isLocal && url.origin !== new URL(baseURL!).origin) strays.push(url.href);
      });

      await use((pattern) => void allowed.push(pattern));

      expect(strays, "requests to another origin").toEqual([]);
      const unexpected = errors.filter((text) => !allowed.some((pattern) => pattern.test(text)));
      expect(unexpected, "console errors").toEqual([]);
    },
    { auto: true },
  ],
  workbench: ({ page }, use) => use(new WorkbenchPage(page)),
});
