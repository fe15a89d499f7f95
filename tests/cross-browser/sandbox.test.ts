import { createServer } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { correct, edgeWithHash, endlessLoop, unmeteredLoop } from "../e2e/edge-answers.ts";
import { LIST_BUILT_INS, LIST_HOST_INTERFACES } from "../e2e/sandbox-probes.ts";
import { buildPayload } from "../../src/course/build-payload.ts";
import { LIMITS } from "../../src/runner/limits.ts";
import { openCommandLine, openHarness } from "./hosts.ts";
import { launchFirefox } from "./launch.ts";
import { serveHarness } from "./serve-harness.ts";

const { suite } = await buildPayload("edge-key");
const recursion = edgeWithHash("return this.hashCode() + 1;");
let harness, firefox, commandLine;
const grade = (source, host = firefox) => host.grade({ source, suite, seed: 1 });

beforeAll(async () => {
  harness = await serveHarness();
  commandLine = await openCommandLine();
  firefox = await openHarness(await launchFirefox(), harness.url);
});

afterAll(() => Promise.all([firefox?.close(), commandLine?.close(), harness?.close()]));

test("an answer reaches none of Firefox's interfaces", async () => {
  const report = await grade(LIST_HOST_INTERFACES + correct);
  expect(report).toMatchObject({ verdict: "passed", output: "reachable: []\n" });
});

test("the frame around it has no origin, storage or network", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const attemptAll = async (url) => {
    const attempts = [
      () => indexedDB.open("samekey"),
      () => localStorage.length,
      () => parent.document.title,
      () => fetch(url, { mode: "no-cors" }),
    ];
    const results = await Promise.allSettled(attempts.map(async (attempt) => attempt()));
    return [origin, ...results.map((result) => result.status)];
  };
  try {
    const { page } = firefox;
    const frame = page.frames().find((each) => each !== page.mainFrame());
    expect(await frame.evaluate(attemptAll, url)).toEqual(["null", ...Array(4).fill("rejected")]);
    expect(requests).toBe(0);
    // The page itself can do all four, so it is the sandbox that refused.
    expect((await page.evaluate(attemptAll, url)).slice(1)).toEqual(Array(4).fill("fulfilled"));
    expect(requests).toBe(1);
  } finally {
    server.close();
  }
});

test("an answer sees the same built-ins as on the command line", async () => {
  const namesIn = async (host) =>
    (await grade(LIST_BUILT_INS + correct, host)).output
      .trim()
      .split("\n")
      .flatMap((line) => {
        const [[global, ...own], inherited] = line.split("|").map((part) => part.match(/\S+/g));
        const members = [...own, ...(inherited ?? []).map((name) => `prototype.${name}`)];
        return [global, ...members.map((member) => `${global}.${member}`)];
      });
  const inFirefox = new Set(await namesIn(firefox));
  const inNode = new Set(await namesIn(commandLine));
  expect(inFirefox).toContain("Map.prototype.get");
  expect({
    extra: [...inFirefox.difference(inNode)],
    missing: [...inNode.difference(inFirefox)],
    // SpiderMonkey keeps an error's stack here, and V8 on the error itself.
  }).toEqual({ extra: ["Error.prototype.stack"], missing: [] });
});

test.each([
  ["a lawful comparator", "a.key - b.key"],
  ["one that returns a boolean", "a.key > b.key"],
  ["one that is never negative", "a.key > b.key ? 1 : 0"],
  ["one that is never positive", "a.key < b.key ? -1 : 0"],
  ["one that calls a tie less", "a.key > b.key ? 1 : -1"],
  ["one that calls a tie greater", "a.key < b.key ? -1 : 1"],
])("%s sorts as on the command line", async (_, comparison) => {
  const source = `for (const length of [2, 3, 10, 100]) {
    const items = Array.from({ length }, (_, id) => ({ id, key: Math.floor(Math.random() * 5) }));
    for (const method of ["toSorted", "sort"])
      console.log(items[method]((a, b) => ${comparison}).map(({ id }) => id).join());
  }\n${correct}`;
  const { output } = await grade(source, commandLine);
  expect(output.trim().split("\n")).toHaveLength(8);
  expect((await grade(source)).output).toBe(output);
});

test.each([
  ["a syntax error", edgeWithHash("return 1 +;"), "compile-error", /Unexpected/, 7],
  ["a bad regular expression", `${correct}/(?<a>.)(?<a>.)/;`, "compile-error", /Syntax error/],
  [
    "a forbidden import",
    `import fs from "node:fs";\nfs;\n${correct}`,
    "compile-error",
    /node:fs/,
    1,
  ],
  ["a throw while loading", `\nthrow new Error("early");\n${correct}`, "crashed", /early/, 2],
  ["a throw in a method", edgeWithHash('throw new Error("late");'), "failed", /late/, 7],
  ["a read from null", edgeWithHash("return (null as any).x;"), "failed", /TypeError/, 7],
  ["a throw in a built-in", edgeWithHash("return Number(BigInt(0.5));"), "failed", /RangeError/, 7],
  ["a call to fetch", `fetch;\nfetch();\n${correct}`, "crashed", /none of a browser's/, 1],
  ["a replaced built-in", `Array.prototype.push = () => 0;\n${correct}`, "crashed", /frozen/, 1],
  [
    "an added built-in",
    `Object.prototype.equals = () => true;\n${correct}`,
    "crashed",
    /frozen/,
    1,
  ],
  ["a deleted built-in", `delete Math.imul;\n${correct}`, "crashed", /frozen/, 1],
  ["endless recursion", recursion, "failed", /stack overflowed/, 6],
  ["a fill bomb", `new Array(2 ** 27).fill(1.5);\n${correct}`, "crashed", /out of memory/],
  ["an endless loop", endlessLoop, "timeout", /never ends/, 7],
  ["a loop that the meter cannot see", unmeteredLoop, "timeout", /5 s/],
])("%s is explained, and the next run works", async (_, source, verdict, says, line) => {
  const report = await grade(source);
  const fault = report.tests.find(({ status }) => status === "failed") ?? report;
  expect(report.verdict).toBe(verdict);
  expect(fault.message).toMatch(says);
  expect(fault.location?.line).toBe(line);
  expect((await grade(correct)).verdict).toBe("passed");
});

test("a console flood is cut", async () => {
  const flood = `for (let i = 0; i < 200_000; i++) console.log("flood", i);\n`;
  const { verdict, output } = await grade(flood + correct);
  expect(verdict).toBe("passed");
  expect(output).toMatch(/^flood 0\n.*Output cut/s);
  expect(output.length).toBeLessThan(LIMITS.outputCharacters + 100);
});
