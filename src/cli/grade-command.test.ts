import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { samekey } from "./run-samekey.test-support.ts";

const RIGHT = fs.readFileSync("exercises/point-equals/solution.ts", "utf8");
const STARTER = fs.readFileSync("exercises/point-equals/starter.ts", "utf8");
const WRONG = fs.readFileSync("graders/point-equals/wrong/duck-typed.ts", "utf8");

let folder: string;
const at = (path: string) => join(folder, path);
const read = (path: string) => fs.readFileSync(at(path), "utf8");
const rows = (out = "out") =>
  parse<Record<string, string>>(read(`${out}/grades.csv`), { columns: true, bom: true });
const gradeArguments = (input: string, out: string) => [
  "grade",
  at("hw.json"),
  at(input),
  "--out",
  at(out),
];
const grade = (input: string, out = "out", ...more: string[]) =>
  samekey(...gradeArguments(input, out), ...more);

function write(path: string, content: string | Uint8Array) {
  fs.mkdirSync(dirname(at(path)), { recursive: true });
  fs.writeFileSync(at(path), content);
}

function submission(id: string, name: string, source: string, changes = {}) {
  const answers = { "point-equals": source };
  const file = { format: "samekey-submission", version: 1, assignment: "hw", answers };
  return Buffer.from(JSON.stringify({ ...file, student: { id, name }, ...changes }));
}

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "samekey-grade-"));
  const exercises = [{ id: "point-equals", points: 10 }];
  const assignment = { format: "samekey-assignment", version: 1, id: "hw", title: "HW", exercises };
  write("hw.json", JSON.stringify(assignment));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

it("grades a Canvas zip, lists what it cannot use and fills the gradebook", async () => {
  const hostile = "=1+1<script>\x1b[2J/../../x";
  const files = {
    "ann_1_10_a.json": submission("001", "Ann", WRONG),
    "ann_1_11_a-1.txt": Buffer.from(
      `\uFEFF${submission("001", "Ann", RIGHT).toString()}`,
      "utf16le",
    ),
    "zoë_LATE_2_12_a.zip": zipSync({ "in/a.json": submission("002", "Zoë", WRONG, { score: 10 }) }),
    "../../cy_3_13_a.json": submission("003", hostile, `${STARTER}// Later.`),
    "di_4_14_a.json": submission("004", "Di", `for (;;);${RIGHT}`),
    "ed_5_15_a.json": submission("005", "Ed", RIGHT).subarray(0, 120),
    "fay_6_16_a.pdf": Buffer.from("%PDF-1.7"),
    "gus_7_17_a.json": submission("007", "Gus", RIGHT, { assignment: "other" }),
    "hal_8_18_a.json": submission("008", "Hal", RIGHT, { version: 2 }),
    "__MACOSX/._ann_1_10_a.json": Buffer.from([0, 5, 22, 7]),
    ".DS_Store": Buffer.from([0, 0, 0, 1]),
  };
  write("class.zip", zipSync(files));
  const book = (mark: string) => `Student,ID,Section,HW (9)\nAnn,1,A,${mark}\nEd,5,A,\n`;
  write("book.csv", book(""));
  const { status, stdout } = await grade("class.zip", "out", "--gradebook", at("book.csv"));

  expect(status).toBe(1);
  const [ann, zoe, cy, di, ...others] = rows();
  expect(ann).toMatchObject({
    student_id: "001",
    total: "10",
    file: "ann_1_11_a-1.txt",
    late: "no",
  });
  expect(zoe).toMatchObject({ name: "Zoë", late: "yes" });
  expect(Number(zoe?.total)).toBeGreaterThan(0);
  expect(Number(zoe?.total)).toBeLessThan(10);
  expect(cy).toMatchObject({ name: "'=1+1<script>\\u001b[2J/../../x", total: "0" });
  expect(di?.notes).toContain("point-equals: timeout");
  expect(others).toEqual([]);
  for (const text of [stdout, read("out/needs-attention.txt")]) {
    expect(text).toMatch(/ann_1_10_a.json.*ann_1_11_a-1.txt counted/);
    expect(text).toMatch(/Canvas id 5.*cut short.*\n.*PDF.*\n.*another assignment.*\n.*newer/);
    expect(text).not.toMatch(/MACOSX|DS_Store/);
  }
  expect(read("out/feedback/002-Zoë.txt")).toContain("✗ A point is equal to nothing but a Point");
  expect(read("out/report.html")).toContain("A point is equal to nothing but a Point");
  expect(read("out/gradebook-filled.csv")).toBe(book("10"));
  expect(fs.readdirSync(folder).sort()).toEqual(["book.csv", "class.zip", "hw.json", "out"]);
});

it("repeats its marks, and replaces only its own files", async () => {
  write("in/a.json", submission("1", "Ann", WRONG));
  write("in/b.json", submission("1", "<b>Bo", ""));
  expect((await grade("in", "in/out", "--seed", "5")).status).toBe(1);
  const [bo, ann] = rows("in/out");
  expect([ann?.notes, bo?.notes].join()).toMatch(/Duplicate id.*Duplicate id/);
  expect(read("in/out/report.html")).not.toContain("<b>");

  fs.rmSync(at("in/b.json"));
  write("in/out/grades.csv", "my changes");
  expect((await grade("in", "in/out")).status).toBe(0);
  expect(rows("in/out")).toEqual([{ ...ann, seed: "5", notes: "" }]);
  expect(fs.readdirSync(at("in/out/feedback"))).toEqual(["1-Ann.txt"]);
  expect(fs.existsSync(at("in/out/needs-attention.txt"))).toBe(false);
  expect(read("in/out/grades.edited-1.csv")).toBe("my changes");

  write("out/grades.csv", "mine");
  expect((await grade("in/a.json")).status).toBe(2);
  expect(read("out/grades.csv")).toBe("mine");
});

it("refuses a zip that is cut short or has too many entries", async () => {
  write("cut.zip", zipSync({ "a.json": submission("1", "Ann", RIGHT) }).subarray(0, 99));
  const names = Array.from({ length: 20_001 }, (_, i) => [`f${i}`, new Uint8Array()] as const);
  write("many.zip", zipSync(Object.fromEntries(names), { level: 0 }));
  for (const [zip, cause] of Object.entries({ "cut.zip": "cut short", "many.zip": "20,000" })) {
    const { status, stderr } = await grade(zip);
    expect(status).toBe(2);
    expect(stderr).toContain(cause);
    expect(fs.existsSync(at("out"))).toBe(false);
  }
});

it("leaves nothing behind when interrupted", async () => {
  write("in/a.json", submission("1", "Ann", `eval("for (;;);");${RIGHT}`));
  fs.mkdirSync(at("out"));
  const child = spawn(process.execPath, ["bin/samekey.js", ...gradeArguments("in", "out")]);
  await vi.waitUntil(() => fs.globSync(at("out/.samekey-*/0.json")).length > 0, 60_000);
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(130);
  expect(fs.readdirSync(at("out"))).toEqual([]);
});
