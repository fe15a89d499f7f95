import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { openSandbox } from "../../runner/node/open-sandbox.ts";
import { readExample } from "../../course/examples/example-files.ts";
import { PROGRAM_SUITE } from "../../runner/program-suite.ts";
import { itemsOf, TRACE_LIMITS } from "../../runner/report/trace.ts";
import { frameAt } from "./frame.ts";
import { PRESETS } from "./presets.ts";
import { recordExample } from "./record-example.ts";
import { recordProgram } from "./record-program.ts";
import { replayProgram } from "./replay-program.ts";
import { describeStep, toText } from "./sentences.ts";
import { layOutTree } from "./tree-layout.ts";

const sandbox = await openSandbox(1);
afterAll(() => sandbox.close());

const IMPORT = 'import { ArrayList, HashMap, HashSet, TreeSet } from "samekey/collections";';
const run = (request) => sandbox.grade({ ...request, author: "test" });
const record = (code) => recordProgram(IMPORT + code, run);
const untraced = (code) => run({ source: IMPORT + code, suite: PROGRAM_SUITE, seed: 1 });
const told = (recording) =>
  recording.steps.map((_, at) => toText(describeStep(frameAt(recording, at), recording)));
const lastItems = ({ steps, snapshots }) => itemsOf(snapshots[steps.at(-1).snapshot].shape);

describe("recording", { timeout: 120_000 }, () => {
  it.each(PRESETS)("$id prints what Java printed", async ({ id }) => {
    const [typescript, java] = readExample(id);
    const recording = await recordProgram(typescript.source, run);
    expect(recording.output.trimEnd()).toBe(java.output);
    expect(recording.notices).toEqual([]);
    expect(told(recording).join()).not.toMatch(/the entry|NaN|\[object/);
  });

  it.each([
    ["prints", "console.log('hashed'); return 1;", false],
    ["draws a random number", "return Math.floor(Math.random() * 1000);", false],
    [
      "throws the second time",
      "if (this.used) throw new Error(); this.used = true; return 1;",
      false,
    ],
    ["counts its calls", "calls++; return 1;", true],
    ["returns a counter", "return ++hidden;", true],
  ])("does not disturb a hashCode that %s", async (_, body, isDetected) => {
    const code = `let calls = 0, hidden = 0; class K { hashCode() { ${body} } }
      const set = new HashSet(); set.add(new K()); set.add(new K());
      console.log(calls, Math.random(), set.size);`;
    const recording = await record(code);
    expect(recording.output).toBe((await untraced(code)).output);
    expect(recording.notices).toEqual(isDetected ? [expect.stringContaining("extra calls")] : []);
  });

  it("does not shift identity hashes", async () => {
    const code = `const set = new HashSet(); const list = new ArrayList(); set.add(list);
      list.add({}); set.add({}); console.log(new ArrayList([{}]).hashCode());`;
    expect((await record(code)).output).toBe((await untraced(code)).output);
  });

  it("leaves the tracer off for the next job, even after a throw", async () => {
    const recording = await record("new HashSet().add(1);\nthrow new Error('no');");
    expect(recording).toMatchObject({ problemLocation: { line: 2 } });
    expect(lastItems(recording)).toMatchObject([{ key: "1" }]);
    expect(await untraced("new HashSet().add(1);")).not.toHaveProperty("trace");
  });

  it("keeps the steps before a timeout", async () => {
    const recording = await record("new HashSet().add(1); for (;;);");
    expect(recording.problem).toBeDefined();
    expect(told(recording)).toContain("add returns true; the size is 1.");
  });

  it.each([
    ["steps", "const s = new HashSet(); for (let i = 0; i < 9999; i++) s.add(1);"],
    ["buckets", "const s = new HashSet(1 << 20); s.add(1);"],
    ["entries", "const s = new TreeSet(); s.addAll(new TreeSet(Array(300).keys()));"],
  ])("cuts a trace with too many %s, and runs on", async (_, code) => {
    const recording = await record(`${code} console.log("done");`);
    expect(recording.notices).toEqual([expect.stringContaining("The trace was cut")]);
    expect(recording.steps.length).toBeLessThanOrEqual(TRACE_LIMITS.steps + 1);
    expect(recording.output).toBe("done\n");
  });

  it("strands a tree's key when a change hides it, and at the end of the program", async () => {
    const recording = await record(`const tree = new TreeSet((a, b) => a.n - b.n);
      const low = { n: 1 }; tree.addAll([{ n: 2 }, low, { n: 3 }]); low.n = 9;`);
    expect(told(recording).slice(-2)).toEqual([
      "The stored key {n: 1} has become {n: 9}, and a search from the root no longer finds it: it is stranded.",
      "The program ends with 3 entries in tree, 1 stranded.",
    ]);
  });

  it("names each collection, and marks the caller's line inside equals", async () => {
    const recording = await record(`const inner = new HashSet([1]);
      class K { hashCode() { return 1; } equals() { return inner.contains(1); } }
      const outer: HashSet<K> =
        new HashSet();
      outer.add(new K());
      outer.add(new K());`);
    const at = told(recording).indexOf("inner.contains(1) begins.");
    expect(recording.steps[at].location.line).toBe(6);
    expect(told(recording)).toContain("outer.add(K #2) begins.");
  });

  it("lays out a tree with no overlap, and children on their own sides", async () => {
    const { snapshots } = await record(`const tree = new TreeSet();
      for (let n = 0; n < 40; n++) tree.add("x".repeat(Math.random() * 20) + n);`);
    for (const { shape } of snapshots.filter(({ size }) => size > 0)) {
      const { nodes } = layOutTree(shape.root);
      const overlap = (a, b) =>
        a !== b && a.y === b.y && Math.abs(a.x - b.x) < (a.width + b.width) / 2;
      expect(nodes.filter((a) => nodes.some((b) => overlap(a, b)))).toEqual([]);
      const misplaced = ({ parent, item, x }) =>
        parent && x < parent.x !== (parent.item.left === item);
      expect(nodes.filter(misplaced)).toEqual([]);
    }
  });

  it("replays a counterexample whose names clash with the answer's", async () => {
    const test = {
      name: "law",
      counterexample: "const a = 1, set = 2;",
      replay: "const set = new HashSet();\nset.add(a);",
    };
    const recording = await recordProgram(replayProgram("export const a = 7; // end", test), run);
    expect(lastItems(recording)).toMatchObject([{ key: "1" }]);
  });

  it("refuses an example that makes no trace, naming the file", async ({ onTestFinished }) => {
    const folder = mkdtempSync(join(tmpdir(), "samekey-lab-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, "a"));
    writeFileSync(join(folder, "a/b.ts"), "console.log(1);");
    writeFileSync(join(folder, "a/b.ts.out"), "1\n");
    await expect(recordExample("a/b", folder)).rejects.toThrow("a/b.ts makes no trace");
  });
});
