import { setImmediate as idle } from "node:timers/promises";
import { inspect } from "node:util";
import { transform } from "esbuild";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "../compile.ts";
import { LIMITS } from "../limits.ts";
import { loadModule } from "../runtime/load-module.ts";
import { startMeter, stepsTaken, takeRunaway } from "../runtime/meter.ts";
import { applyEdits, beforeEdits } from "./apply-edits.ts";
import { programs } from "./programs.test-support.ts";

async function load(source, isMetered = true) {
  const { code, metering, fault } = await compile({ source, isMetered }, transform);
  expect(fault).toBeUndefined();
  startMeter(metering);
  return loadModule(code, "test.js", () => {}, metering?.variable);
}

async function stepsOf(body, size) {
  const { work } = await load(`export function work(list, text) { ${body} }`);
  const before = stepsTaken();
  work([...Array(size).keys()], "x".repeat(size));
  return stepsTaken() - before;
}

it("never changes what a program does", async () => {
  const eventsOf = async (source, isMetered) => {
    const { events } = await load(source, isMetered);
    await idle();
    return inspect(events, { depth: 8, maxArrayLength: null, maxStringLength: null });
  };
  await fc.assert(
    fc.asyncProperty(programs, async (source) => {
      const plain = await eventsOf(source, false);
      expect(await eventsOf(source, true)).toBe(plain);
      expect(stepsTaken()).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe("an answer that runs away", () => {
  const loops = fc.constantFrom(
    "for (;;);",
    "while (true) helper();",
    "do { try { continue; } finally { helper(); } } while (true);",
    "again: for (;;) for (const x of [1]) continue again;",
    "for (const x of (function* () { for (;;) yield helper(); })());",
    "for (;;) try { null.x; } catch {}",
    "(function twice(n) { if (n < 60) { twice(n + 1); twice(n + 1); } })(0);",
    "(function dive() { try { dive(); } catch { dive(); } })();",
  );
  const attempts = [
    "$meter",
    "$meter_",
    "arguments[3]",
    "globalThis.$meter",
    'eval(["$me", "ter"].join(""))',
  ].map((meter) => `try { const m = ${meter}; m.leave(); m.enter(0); m.turn(NaN); } catch {}`);
  const escapes = fc.constantFrom(
    (loop) => `try { ${loop} } catch {}`,
    (loop) => `try { ${loop} } finally { return 1; }`,
    (loop) => `for (;;) try { ${loop} } catch { continue; } finally { continue; }`,
    (loop) => `{ const $meter = { turn() {}, loop() {}, enter() {}, leave() {} }; ${loop} }`,
    (loop) => `({ get x() { ${loop} } }).x;`,
    (loop) => `new Promise(() => { ${loop} }).catch(() => {});`,
    ...attempts.map((attempt) => (loop) => `for (;;) { ${attempt} ${loop} }`),
  );

  it("cannot reset the meter, or catch its way past it", async () => {
    await fc.assert(
      fc.asyncProperty(loops, fc.array(escapes, { maxLength: 3 }), async (loop, wrappers) => {
        const body = wrappers.reduce((inner, wrap) => wrap(inner), loop);
        const { work } = await load(`const helper = () => 1; export function work() { ${body} }`);
        try {
          work();
        } catch {
          // Whether the error gets out is up to the answer. The meter remembers either way.
        }
        expect(takeRunaway()?.message).toMatch(/stopped after 20,000,000 steps/);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it("cannot find the meter, even through eval", async () => {
    const { found } = await load('export const found = typeof eval(["$me", "ter"].join("")).turn;');
    expect(found).toBe("undefined");
  });

  it("gets no new allowance by calling from a paused function", async () => {
    const { work } = await load(
      "const f = () => 1; export function* work() { for (;;) yield f(); }",
    );
    expect(() => work().find(() => false)).toThrow(/stopped/);
  });
});

it("gives each call from the tests an allowance of its own", async () => {
  const { work } = await load("export function work(n) { for (let i = 0; i < n; i++); }");
  for (let call = 0; call < 3; call++) work(LIMITS.steps / 2);
  expect(takeRunaway()).toBeUndefined();
  expect(stepsTaken()).toBeGreaterThan(LIMITS.steps);
});

it.each([
  "list.indexOf(-1)",
  "list.includes(-1)",
  "list.slice(1)",
  "list.shift()",
  "list.splice(0, 1)",
  "list?.concat([1])",
  "[...list]",
  "Math.max(...list)",
  "const [, ...rest] = list",
  "({ ...list })",
  "new Set(list)",
  "Array.from(list)",
  "Object.keys(list)",
  "Array.prototype.indexOf.call(list, -1)",
  'text.split("")',
])("counts the length that `%s` goes over", async (body) => {
  expect((await stepsOf(body, 1_100)) - (await stepsOf(body, 100))).toBeGreaterThanOrEqual(1_000);
});

it.each([
  "list.indexOf(3)",
  "list.includes(3)",
  "list.slice(2, 5)",
  "list.splice(-1)",
  "text.slice(-2)",
])("does not count the length that `%s` leaves alone", async (body) =>
  expect(await stepsOf(body, 1_100)).toBe(await stepsOf(body, 100)),
);

it.each([
  ["const P = 1e9 + 7; export const f = (x) => (x * 31) % P;", [1_000_000_007, 31], []],
  ["export const f = (x) => (x << 16) + (x >>> 5) + 2 ** 32 - -3;", [65_536, 2 ** 32, -3], []],
  ["export const f = (x) => BigInt(x) * 1000n + new Uint8Array(1)[0];", [1_000, 256], []],
  ["export const f = (a) => `${a}::${a}` + a.join(String.fromCharCode(31));", [], ["::", "\x1f"]],
  [
    'export function f(x) { if (typeof x === "string") throw new Error("no"); console.log("x"); }',
    [],
    [],
  ],
])("finds the constants of %s", async (source, numbers, strings) => {
  const { metering } = await compile({ source, isMetered: true }, transform);
  expect(metering.literals).toEqual({ numbers, strings });
});

it("leads from each kept character of edited code back to where it was", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abcdefg\n"), minLength: 1, size: "medium" });
  fc.assert(
    fc.property(text, fc.uniqueArray(fc.nat(30)), (code, places) => {
      const edits = places
        .filter((place) => 2 * place < code.length)
        .map((place) => ({
          start: 2 * place,
          end: 2 * place + (place % 2),
          text: "#".repeat(place % 3),
        }));
      const edited = applyEdits(code, edits);
      const lines = code.split("\n");
      edited.code.split("\n").forEach((row, index) =>
        [...row].forEach((character, at) => {
          const { line, column } = beforeEdits({ line: index + 1, column: at + 1 }, edited.shifts);
          if (character !== "#") expect(lines[line - 1][column - 1]).toBe(character);
        }),
      );
    }),
    { seed: 1 },
  );
});
