import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { correct, endlessLoop, unmeteredLoop, weightInHash } from "../e2e/edge-answers.ts";
import { buildOptionsFrom } from "../../src/build/site/build-options.ts";
import { buildSiteIfStale } from "../../src/build/site/build-site.ts";
import { serveSite } from "../../src/build/serve/serve-site.ts";
import { FirefoxPage } from "./firefox-page.ts";
import { byAddress, launchFirefox } from "./launch.ts";

let site, browser, page, learner;
const errors = [];
const open = (path) => page.goto(byAddress(site.url) + path);

beforeAll(async () => {
  const options = buildOptionsFrom(process.env);
  buildSiteIfStale(options);
  site = await serveSite({ ...options, port: 0 });
  browser = await launchFirefox();
  page = await browser.newPage();
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => errors.push(String(error)));
  learner = new FirefoxPage(page);
});

afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(() => Promise.all([browser?.close(), site?.close()]));

test("from a lesson, an answer fails, times out, passes and survives a reload", async () => {
  await open("lessons/the-hash-contract/");
  expect(await learner.text("h1")).toMatch(/hash contract/i);
  await Promise.all([
    page.waitForNavigation(),
    page.locator('main a[href$="exercises/edge-key/"]').click(),
  ]);

  expect(await learner.run(weightInHash)).toBe("failed");
  const failure = await learner.text(".results details[open]");
  expect(failure).toContain("Equal edges have equal hash codes");
  expect(failure).toMatch(/const a = new Edge\(.*const b = new Edge\(.*What it breaks/s);

  expect(await learner.run(endlessLoop)).toBe("timeout");
  expect(await learner.run(correct)).toBe("passed");

  await page.reload();
  await expect.poll(() => learner.text(".view-lines")).toContain("+ this.destination) | 0;");
  await expect
    .poll(() => learner.text(".results"))
    .toContain("You passed this exercise earlier, with this code.");
});

test("Stop ends a run without a verdict, and the next run works", async () => {
  await open("exercises/edge-key/");
  expect(await learner.run(weightInHash)).toBe("failed");
  await learner.setCode(unmeteredLoop);
  await learner.press("Run");
  await learner.press("Stop");
  await expect.poll(() => learner.text(".results")).toContain("Stopped");
  expect(await page.$("[data-verdict]")).toBeNull();
  expect(await learner.run(correct)).toBe("passed");
});

test("the editor shows a type error", async () => {
  await open("exercises/edge-key/");
  await learner.setCode(correct);
  await expect.poll(() => page.$(".squiggly-error")).toBeNull();
  await learner.setCode('export const count: number = "one";');
  await expect.poll(() => page.$(".squiggly-error")).not.toBeNull();
});

test("a lab run points at the source line of each step", async () => {
  await open("lab/");
  await learner.setCode(`import { HashSet } from "samekey/collections";
class Key {
  equals(): boolean { return true; }
  hashCode(): number { console.log("hashed"); return 1; }
}
const keys = new HashSet<Key>();
keys.add(new Key());
keys.contains(new Key());
console.log("size", keys.size);
`);
  await learner.press("Run");
  await expect.poll(() => learner.text(".lab-source")).toContain("keys.add");

  const steps = await page.$eval(".lab-viewer [type=range]", (slider) => Number(slider.max));
  const lines = new Set();
  for (let step = 1; step < steps; step++) {
    lines.add(await learner.text(".lab-source [aria-current]"));
    await learner.press("Forward");
  }
  expect([...lines]).toEqual(
    ["new HashSet", "keys.add", "keys.contains", '"size"'].map((text) =>
      expect.stringContaining(text),
    ),
  );
  expect(await learner.text(".lab-console pre")).toBe("hashed\nhashed\nsize 1");
});
