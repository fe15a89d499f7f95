import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { readLessons } from "../../src/course/read-lessons.ts";
import { createSiteHandler } from "../../src/build/serve/site-handler.ts";
import { expectNoSidewaysScroll, PHONE } from "./accessibility.ts";
import { expect, test } from "./fixtures.ts";

test("every lesson is listed, loads under 30 kB of JavaScript and fits a phone @subpath", async ({
  page,
  request,
  baseURL,
}) => {
  test.slow();
  const desktop = page.viewportSize();
  const requested = new Set<string>();
  page.on("request", (each) => requested.add(each.url()));
  await page.goto("lessons/");
  const listed = await page.locator("main a").evaluateAll((all) => all.map((link) => link.href));

  for (const { slug } of readLessons()) {
    const url = `${baseURL}lessons/${slug}/`;
    expect(listed).toContain(url);
    requested.clear();
    await page.setViewportSize(desktop);
    await page.goto(url);
    await expect(page.getByRole("heading", { level: 1 }), slug).toBeVisible();
    await expect(page.locator("astro-island[ssr]")).toHaveCount(0);
    await page.waitForLoadState("networkidle");
    expect([...requested].filter((each) => !each.startsWith(baseURL))).toEqual([]);

    const scripts = await page.locator("script:not([src])").allTextContents();
    const files = [...requested].filter((each) => /\.(js|wasm)$/.test(each));
    expect(files, slug).not.toEqual([]);
    for (const file of files) scripts.push(await (await request.get(file)).text());
    const bytes = scripts.reduce((sum, text) => sum + gzipSync(text).length, 0);
    expect.soft(bytes, slug).toBeLessThan(30_000);

    await page.setViewportSize(PHONE);
    await expectNoSidewaysScroll(page);
  }
});

const HEAVY_FILES = [/monaco-editor.*\.js$/, /ts\.worker.*\.js$/, /compiler-worker/, /\.wasm$/];

// Only the server can tell for certain what the browser took from its cache.
const withLog = test.extend({
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const sent = [];
    const server = createServer(createSiteHandler(join(process.env.E2E_RESULTS, "../root"), "/"));
    server.prependListener("request", ({ url }, response) =>
      response.on("close", () => sent.push({ url, as: response.getHeader("Content-Encoding") })),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use({ url: `http://127.0.0.1:${server.address().port}/`, sent });
    server.close().closeAllConnections();
  },
  baseURL: ({ site }, use) => use(site.url),
});

withLog("the editor and compiler are fetched once, compressed", async ({ site, workbench }) => {
  for (const id of ["edge-key", "bucket-index"]) {
    await workbench.open(id);
    // A type error and a verdict show that every part has arrived.
    await workbench.setCode('export const count: number = "one";');
    await expect(workbench.page.locator(".squiggly-error")).toHaveCount(1);
    expect(await workbench.run()).toBe("compile-error");
  }
  for (const file of HEAVY_FILES) {
    const encodings = site.sent.filter(({ url }) => file.test(url)).map(({ as }) => as);
    expect(encodings, String(file)).toEqual(["gzip"]);
  }
});
