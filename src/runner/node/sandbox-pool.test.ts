import { afterAll, describe, expect, it } from "vitest";
import { buildPayload } from "../../course/build-payload.ts";
import { openSandbox } from "./open-sandbox.ts";
import { readProjectFile } from "../../course/read-exercises.ts";
import { PROGRAM_SUITE } from "../program-suite.ts";

const sandbox = await openSandbox(1);
afterAll(() => sandbox.close());

const { suite } = await buildPayload("edge-key");
const solution = readProjectFile("exercises/edge-key/solution.ts");
const wrong = readProjectFile("graders/edge-key/wrong/weight-in-hash.ts");

const grade = (source, more = {}) => sandbox.grade({ source, suite, seed: 7, ...more });
const run = (source, more = {}) => grade(source, { suite: PROGRAM_SUITE, ...more });
/** Puts a statement on line 2, at the start of hashCode. */
const inHashCode = (statement) =>
  `function hook(): void {\n${statement}\n}\n${solution.replace("hashCode(): number {", "$& hook();")}`;
/** Grades against one test, whose body sees `answer` and `expect`. */
const gradeWithTest = (source, body) => {
  const code = `const { it, expect } = require("vitest"), fc = require("fast-check");
    const answer = require("samekey:answer"); it("law", async () => { ${body} });`;
  return grade(source, { suite: { exports: [], imports: [], files: [{ group: "law", code }] } });
};

describe("verdicts", () => {
  it("gives the smallest counterexample, the same each time", async () => {
    const report = await grade(wrong);
    const failure = report.tests.find((test) => test.status === "failed");
    expect(failure.counterexample).toBe(
      [
        "const a = new Edge(0, 0, 0);",
        "const b = new Edge(0, 0, 1);",
        "a.equals(b);  // true",
        "a.hashCode(); // 0",
        "b.hashCode(); // 1",
      ].join("\n"),
    );
    expect(await grade(wrong)).toEqual(report);
  });

  it("repeats a run that uses chance, in a fresh context or a warm one", async () => {
    const source = readProjectFile("graders/edge-key/wrong/random-hash.ts");
    const fresh = await grade(source);
    expect(await grade(source, { author: "a" })).toEqual(fresh);
    expect(await grade(source, { author: "a" })).toEqual(fresh);
    expect((await grade(source, { seed: 8 })).tests).not.toEqual(fresh.tests);
  });

  it("ignores type errors", async () => {
    expect((await grade(`const n: number = "one";\n${solution}`)).verdict).toBe("passed");
  });

  it.each([
    [
      "a syntax error",
      "\nconst é = 1 +;",
      "compile-error",
      /Syntax error/,
      { line: 2, column: 14 },
    ],
    ["curly quotes", "const a = “x”;", "compile-error", /curly quotes/, { line: 1 }],
    ["one curly quote", 'const a = "x”;', "compile-error", /curly quotes/, { line: 1 }],
    ["a bad pattern", "const a = /(/;", "compile-error", /Syntax error/, {}],
    ["top-level await", "await 1; export {};", "compile-error", /await outside/, { line: 1 }],
    ["an empty file", "", "compile-error", /does not export Edge/, {}],
    ["a default export", "export default class Edge {}", "compile-error", /export default/, {}],
    ["wrong capitals", "export class edge {}", "compile-error", /capitals/, {}],
    [
      "an unused import",
      `\nimport fs from "node:fs";${solution}`,
      "compile-error",
      /node:fs/,
      { line: 2 },
    ],
    [
      "importing the laws",
      `import "samekey/laws";${solution}`,
      "compile-error",
      /cannot be imported/,
      {},
    ],
    [
      "a caught require",
      inHashCode('try { require("vitest") } catch {}'),
      "compile-error",
      /vitest/,
      { line: 2 },
    ],
    ["a dynamic import", `import("node:fs");${solution}`, "compile-error", /node:fs/, {}],
    [
      "a throw on loading",
      `\n\nthrow new Error("no");${solution}`,
      "crashed",
      /Error: no/,
      { line: 3 },
    ],
    [
      "a patched prototype",
      `Array.prototype.every = () => true;${wrong}`,
      "crashed",
      /frozen/,
      { line: 1 },
    ],
    ["a patched static", `Object.is = () => true;${wrong}`, "crashed", /frozen/, { line: 1 }],
    ["a replaced global", `globalThis.Map = class {};${wrong}`, "crashed", /frozen/, { line: 1 }],
    [
      "Node's globals",
      `process.exit(0);${wrong}`,
      "crashed",
      /process is not defined/,
      { line: 1 },
    ],
    [
      "an oversized answer",
      `${solution}//${"é".repeat(140_000)}`,
      "refused",
      /limit is 256 kB/,
      {},
    ],
  ])("explains %s", async (_, source, verdict, message, location) => {
    const report = await grade(source);
    expect(report).toMatchObject({ verdict, message: expect.stringMatching(message) });
    expect(report.location ?? {}).toMatchObject(location);
  });

  it.each([
    ["hook();", /call stack overflowed/],
    ["null.x;", /TypeError/],
  ])("points a failure from `%s` at its line", async (statement, message) => {
    const { verdict, tests } = await grade(inHashCode(statement));
    expect(verdict).toBe("failed");
    const failure = tests.find((test) => test.name === "The hash code is an int32");
    expect(failure.message).toMatch(message);
    expect(failure.location.line).toBeLessThanOrEqual(2);
  });

  it("survives a thrown value that cannot be read", async () => {
    const trap = "throw new Proxy({}, { get() { throw 1 }, getPrototypeOf() { throw 1 } });";
    expect((await grade(inHashCode(trap))).verdict).toBe("failed");
  });

  it("cuts a flood of output, and still grades", async () => {
    const { verdict, output } = await grade(inHashCode('console.log("x".repeat(100));'));
    expect(verdict).toBe("passed");
    expect(output).toMatch(/\[Output cut at 64 kB\.\]\n$/);
    expect(output.length).toBeLessThan(64 * 1024 + 100);
  });
});

describe("runaway answers", () => {
  it("ends a loop that the meter cannot see, keeps what came before, and carries on", async () => {
    const report = await grade(inHashCode('console.log("here"); eval("for (;;);");'));
    expect(report).toMatchObject({ verdict: "timeout", output: "here\n" });
    expect(report.message).toContain("a copy has the same hash code");
    expect(report.tests.slice(0, 3).map((test) => test.status)).toEqual([
      "passed",
      "passed",
      "not-run",
    ]);
    expect((await grade(solution)).verdict).toBe("passed");
  });

  it("never passes an answer that leaves endless work behind", async () => {
    const source = `(async () => { for (;;) await 0; })();${solution}`;
    expect((await grade(source)).verdict).toBe("timeout");
  });

  it.each([
    "const all = []; for (;;) all.push(new Array(1e6).fill(1.5));",
    "const all = []; for (;;) all.push(new Array(1e6));",
    "new Array(2 ** 27).fill(1.5);",
    "const all = []; for (;;) all.push(new Uint8Array(2 ** 26).fill(1));",
  ])("reports running out of memory in `%s`, and carries on", async (bomb) => {
    const report = await grade(inHashCode(bomb));
    expect(report).toMatchObject({ verdict: "crashed", message: expect.stringMatching(/memory/) });
    expect((await grade(solution)).verdict).toBe("passed");
  });

  it("fails a test that waits for ever", async () => {
    const { tests } = await gradeWithTest(
      "export const p = new Promise(() => {});",
      "await answer.p;",
    );
    expect(tests[0].message).toMatch(/never settled/);
  });

  it("warns of a stray rejection, and still passes", async () => {
    expect(await grade(`Promise.reject(new Error("x"));${solution}`)).toMatchObject({
      verdict: "passed",
      warnings: [expect.stringContaining("nothing handled it")],
    });
    expect((await grade(`Promise.reject(1).catch(() => {});${solution}`)).warnings).toBeUndefined();
  });
});

describe("an answer's surroundings", () => {
  it("cannot pass toEqual by posing as a matcher", async () => {
    const source = "export const value = [{ asymmetricMatch: () => true }];";
    expect((await gradeWithTest(source, "expect(answer.value).toEqual([1]);")).verdict).toBe(
      "failed",
    );
    const honest = "expect(answer.value).toEqual([expect.any(Object)]);";
    expect((await gradeWithTest(source, honest)).verdict).toBe("passed");
  });

  it("shows the input when a grader uses fast-check directly", async () => {
    const body = "fc.assert(fc.property(fc.nat(), (n) => { expect(n).toBeLessThan(5); }));";
    const [test] = (await gradeWithTest("", body)).tests;
    expect(test).toMatchObject({ counterexample: "const inputs = [5];", status: "failed" });
  });

  it("holds nothing unfrozen, and nothing of the runner's", async () => {
    const { output } = await run(`
      const names = Reflect.ownKeys(globalThis).filter((name) => name !== "globalThis");
      console.log(names.filter((name) => typeof name === "symbol" || !Object.isFrozen(globalThis[name])));
      console.log(typeof expectGlobals, typeof entry, typeof harden, typeof Compartment);`);
    expect(output).toBe("[]\nundefined undefined undefined undefined\n");
  });

  it.each([
    ["another author", "a", "b"],
    ["the same author", "a", "a"],
  ])("keeps nothing for the next answer from %s", async (_, first, second) => {
    await run("globalThis.plain = 1;", { author: first });
    await run('Object.defineProperty(globalThis, "stuck", { value: 1 });', { author: first });
    await run("globalThis.plain = 1;", { author: first });
    const { output } = await run("console.log(typeof plain, typeof stuck);", { author: second });
    expect(output).toBe("undefined undefined\n");
  });

  it("has the collections, frozen, with the same identity hashes on every run", async () => {
    const source = `import { HashMap, hashOf } from "samekey/collections";
      const map = new HashMap(); map.put("a", [1]);
      console.log(map, Reflect.set(HashMap.prototype, "get", null), hashOf({}));`;
    const { output } = await run(source, { author: "a" });
    expect(output).toMatch(/^\{a=.*1.*\} false \d+\n$/);
    expect((await run(source, { author: "a" })).output).toBe(output);
  });

  it("lets ordinary code shadow inherited properties", async () => {
    const { output } = await run(`
      const counts = {}; counts["constructor"] = 1; counts["toString"] = 2;
      class Oops extends Error { constructor() { super("m"); this.name = "Oops"; } }
      console.log(counts, new Oops().name);`);
    expect(output).toBe("{ constructor: 1, toString: 2 } Oops\n");
  });

  it("offers the common web functions, and timers in order", async () => {
    const { output } = await run(`
      setTimeout(() => console.log("late"), 60_000);
      setTimeout(() => console.log("soon"), 1);
      queueMicrotask(() => console.log("next"));
      const bytes = new TextEncoder().encode("é😀\\ud800");
      console.log([...bytes], new TextDecoder().decode(bytes), atob(btoa("hi")), structuredClone([{ a: 1 }]));`);
    const first = "[195, 169, 240, 159, 152, 128, 239, 191, 189] é😀\ufffd hi [{ a: 1 }]";
    expect(output).toBe(`${first}\nnext\nsoon\nlate\n`);
  });
});
