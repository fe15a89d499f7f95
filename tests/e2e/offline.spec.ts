import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { writeOfflineManifest } from "../../src/build/site/write-manifest.ts";
import { serveSite } from "../../src/build/serve/serve-site.ts";
import { expect, test } from "./fixtures.ts";

const SUBPATH = "/courses/same-key/";
const built = (name) => join(process.env.E2E_RESULTS, "..", name);
const status = (page) => page.locator("samekey-offline").getByRole("status");
const press = (page, name) => page.getByRole("button", { name }).click();
const read = (page, path) => page.evaluate(async (url) => (await fetch(url)).text(), path);

async function save(page) {
  await press(page, /^Make available offline \(\d+ MB\)$/);
  await expect(status(page)).toContainText("is available offline", { timeout: 180_000 });
}

/** Gives a test a server of its own, which it may stop. */
const withServer = (options) =>
  test.extend({
    // eslint-disable-next-line no-empty-pattern
    site: async ({}, use, testInfo) => {
      const { directory, base } = options(testInfo);
      const site = await serveSite({ directory, base, port: 0 });
      await use({ ...site, directory });
      await site.close();
    },
    baseURL: ({ site }, use) => use(site.url),
  });

withServer(({ project: { name } }) => ({
  directory: built(name),
  base: name === "root" ? "/" : SUBPATH,
}))(
  "an exercise is solved and the course is searched with the server stopped @bothbases",
  async ({ page, site, workbench, allowConsoleError }) => {
    allowConsoleError(/offline\.json/);
    await page.goto("progress/");
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
    await save(page);
    await site.close();
    await expect(fetch(site.url)).rejects.toThrow();

    await press(page, "Search");
    await page.getByRole("combobox", { name: "Search the course" }).fill("computeIfAbsent");
    await page.getByRole("dialog").getByRole("option").first().click();
    await expect(page.getByRole("main")).toContainText("computeIfAbsent");

    await page.goto("lessons/the-lost-key?from=mail#content");
    await expect(page).toHaveURL(`${site.url}lessons/the-lost-key/?from=mail#content`);
    await page.getByRole("button", { name: "Step through" }).first().click();
    await expect(page.getByText("arrow keys step too")).toBeVisible();

    await workbench.open("edge-key");
    await workbench.editor.press("/");
    await expect(workbench.lines).toBeVisible();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    expect(await workbench.run(readFileSync("exercises/edge-key/solution.ts", "utf8"))).toBe(
      "passed",
    );
  },
);

/** The progress page and the small scripts, with two files that differ between releases. */
function writeRelease(from, to, name) {
  rmSync(to, { recursive: true, force: true });
  const filter = (path) =>
    /^($|_astro|progress|favicon|offline-worker)/.test(relative(from, path)) &&
    statSync(path).size < 300_000;
  cpSync(from, to, { recursive: true, filter });
  writeFileSync(join(to, "release.txt"), name);
  writeFileSync(join(to, `_astro/${name}.js`), `// ${name}`);
  writeOfflineManifest(to);
}

withServer((testInfo) => ({ directory: testInfo.outputPath("site") }))(
  "a release is used whole or not at all, and an open tab keeps its own",
  async ({ page, context, site, allowConsoleError }) => {
    allowConsoleError(/offline\.json/);
    const publish = (name) => writeRelease(built("root"), site.directory, name);
    const tamper = () => writeFileSync(join(site.directory, "release.txt"), "mixed");
    const cacheNames = () => page.evaluate(() => caches.keys());
    publish("one");
    await page.goto("progress/");

    const devtools = await context.newCDPSession(page);
    const origin = new URL(site.url).origin;
    await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 200_000 });
    await press(page, "Make available offline");
    await expect(status(page)).toContainText("too little free storage");
    await devtools.send("Storage.overrideQuotaForOrigin", { origin });

    tamper();
    await press(page, "Make available offline");
    await expect(status(page)).toContainText("/release.txt is not the file");
    expect(await cacheNames()).toEqual([]);
    publish("one");
    await save(page);

    publish("two");
    tamper();
    const next = await context.newPage();
    await next.goto("progress/");
    await expect(next.getByText("could not be updated")).toBeVisible();
    expect(await read(next, "/release.txt")).toBe("one");

    publish("two");
    await next.reload();
    await expect(next.getByText("A new release of the course is ready")).toBeVisible();
    await Promise.all([next.waitForEvent("load"), press(next, /^Reload$/)]);
    expect(await read(next, "/release.txt")).toBe("two");
    expect(await read(page, "/release.txt")).toBe("one");
    expect(await read(page, "/_astro/one.js")).toBe("// one");

    // A run of the root project alone has no second build to put on the same origin.
    const other = process.env.E2E_SUBPATH_URL && (await context.newPage());
    if (other) {
      writeRelease(built("subpath"), join(site.directory, SUBPATH), "other");
      await other.goto(`${SUBPATH}progress/`);
      await save(other);
    }
    await site.close();
    await next.reload();
    expect(await read(next, "/release.txt")).toBe("two");

    await press(next, "Remove the offline copy");
    await expect(status(next)).toContainText("was removed");
    expect((await cacheNames()).filter((name) => !name.includes(SUBPATH))).toEqual([]);
    if (other) {
      await other.reload();
      expect(await read(other, "../release.txt")).toBe("other");
    }
  },
);
