import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { serveSite } from "./serve-site.ts";

const root = mkdtempSync(join(tmpdir(), "samekey-serve-"));
const directory = join(root, "site");
const filler = "0123456789".repeat(500);

function write(path, text) {
  mkdirSync(dirname(join(directory, path)), { recursive: true });
  writeFileSync(join(directory, path), text);
}

write("index.html", "home");
write("404.html", "lost");
write("lessons/one/index.html", "lesson one");
write("_astro/app.abc.js", filler);
write("_astro/compiler.abc.wasm", filler);
write("_astro/font.abc.woff2", filler);
write(".stamp", "private");
write("../outside.txt", "private");
afterAll(() => rmSync(root, { recursive: true }));

describe.each(["/", "/course/"])("a site at %s", (base) => {
  let site;
  beforeAll(async () => {
    site = await serveSite({ directory, port: 0, base });
  });
  afterAll(() => site.close());
  const ask = (path, headers = {}, method = "GET") =>
    fetch(new URL(path, site.url), { headers, method, redirect: "manual" });

  it("serves pages", async () => {
    expect(new URL(site.url).pathname).toBe(base);
    expect(await (await ask("")).text()).toBe("home");
    expect(await (await ask("lessons/one/?x=1")).text()).toBe("lesson one");
  });

  it("redirects to the trailing slash, keeping the query", async () => {
    const response = await ask("lessons/one?x=1");
    expect(response.status).toBe(302);
    expect(response.headers.get("location")).toBe(`${base}lessons/one/?x=1`);
  });

  it.each([
    ["_astro/app.abc.js", "text/javascript;charset=utf-8"],
    ["_astro/compiler.abc.wasm", "application/wasm"],
  ])("compresses %s and marks it immutable", async (path, type) => {
    const response = await ask(path);
    expect(response.headers.get("content-type")).toBe(type);
    expect(response.headers.get("content-encoding")).toBe("gzip");
    expect(Number(response.headers.get("content-length"))).toBeLessThan(200);
    expect(response.headers.get("cache-control")).toContain("immutable");
    expect(await response.text()).toBe(filler);
  });

  it.each([
    ["_astro/app.abc.js", "identity"],
    ["_astro/app.abc.js", "gzip;q=0"],
    ["_astro/font.abc.woff2", "gzip"],
  ])("sends %s as it is for %s", async (path, encoding) => {
    const response = await ask(path, { "accept-encoding": encoding });
    expect(response.headers.get("content-encoding")).toBeNull();
    expect(response.headers.get("cache-control")).toContain("immutable");
    expect(await response.text()).toBe(filler);
  });

  it.each(["gzip", "identity"])(
    "revalidates a page, and notices a change (%s)",
    async (encoding) => {
      write("changing/index.html", "old");
      const first = await ask("changing/", { "accept-encoding": encoding });
      expect(first.headers.get("cache-control")).toBe("no-cache");
      const headers = { "accept-encoding": encoding, "if-none-match": first.headers.get("etag") };
      expect((await ask("changing/", headers)).status).toBe(304);
      write("changing/index.html", "newer");
      expect(await (await ask("changing/", headers)).text()).toBe("newer");
    },
  );

  it.each(["nowhere/", "_astro/gone.js", "index.html/", "%E0%A4%A", "%00", ".stamp"])(
    "answers %s with the 404 page",
    async (path) => {
      const response = await ask(path);
      expect([response.status, await response.text()]).toEqual([404, "lost"]);
      expect(response.headers.get("cache-control")).toBe("no-store");
    },
  );

  it.each(["../outside.txt", "..%2Foutside.txt", "/lessons/one"])(
    "stays inside the site for %s",
    async (path) => {
      // fetch would tidy the path before sending it.
      const response = await new Promise((done) => get(site.url, { path: base + path }, done));
      expect(response.resume().statusCode).toBe(404);
    },
  );

  it("ignores a malformed range", async () => {
    expect((await ask("_astro/font.abc.woff2", { range: "bytes=9-2" })).status).toBe(200);
  });

  it("refuses to be written to", async () => {
    expect((await ask("", {}, "POST")).status).toBe(405);
  });

  it("names a busy port", async () => {
    const port = Number(new URL(site.url).port);
    await expect(serveSite({ directory, port })).rejects.toThrow(`Port ${port} is already in use`);
  });
});

it("leads to a sub-path, and serves nothing outside it", async () => {
  const site = await serveSite({ directory, port: 0, base: "course" });
  const ask = (path) => fetch(new URL(path, site.url), { redirect: "manual" });
  expect((await ask("/")).headers.get("location")).toBe("/course/");
  expect((await ask("/course")).headers.get("location")).toBe("/course/");
  expect((await ask("/lessons/one/")).status).toBe(404);
  await site.close();
  await expect(ask("/")).rejects.toThrow();
});
