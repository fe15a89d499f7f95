import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, expect, it } from "vitest";
import { open } from "yauzl";
import { samekey } from "./run-samekey.test-support.ts";
import { GUIDE_GRADER, SLIPS_THROUGH } from "./guide-grader.test-support.ts";
import type { Results } from "../marking/gradescope/results.ts";

const scratch = mkdtempSync(join(tmpdir(), "samekey-gradescope-"));
const root = join(scratch, "auto grader");
const zip = join(scratch, "autograder.zip");
const assignment = join(scratch, "assignment.json");
const BORROWED = { PATH: "/usr/bin:/bin", NODE_PATH: resolve("node_modules") };

const read = (path: string) => readFileSync(path, "utf8");
const RIGHT = {
  "bucket-index": read("exercises/bucket-index/solution.ts"),
  "edge-key": read("exercises/edge-key/solution.ts"),
};
const submission = (answers: object, rest = {}) =>
  JSON.stringify({
    format: "samekey-submission",
    version: 1,
    assignment: "hw1",
    student: { name: "Zoë <b>", id: "007" },
    answers,
    ...rest,
  });

function write(folder: string, files: Record<string, string | Uint8Array>) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

function upload(
  files: Record<string, string | Uint8Array>,
  env: NodeJS.ProcessEnv = BORROWED,
  folder = root,
): Results {
  for (const name of ["submission", "results"])
    rmSync(join(folder, name), { recursive: true, force: true });
  write(join(folder, "submission"), files);
  spawnSync(join(folder, "run_autograder"), { cwd: scratch, env });
  return JSON.parse(read(join(folder, "results/results.json")));
}

beforeAll(async () => {
  const exercises = [
    { id: "bucket-index", points: 6 },
    { id: "edge-key", points: 4 },
  ];
  write(scratch, {
    "assignment.json": JSON.stringify({
      format: "samekey-assignment",
      version: 1,
      id: "hw1",
      title: "One",
      exercises,
    }),
    "private/bucket-index.ts": GUIDE_GRADER,
  });
  const made = await samekey(
    "gradescope",
    assignment,
    "--out",
    zip,
    "--seed",
    "1",
    "--graders",
    join(scratch, "private"),
  );
  expect(made.status, made.stderr).toBe(0);
  write(join(root, "source"), unzipSync(readFileSync(zip)));
  writeFileSync(join(root, "run_autograder"), read(join(root, "source/run_autograder")), {
    mode: 0o755,
  });
});
afterAll(() => rmSync(scratch, { recursive: true }));

it("has executable scripts at its root", async () => {
  const modes: Record<string, number> = {};
  await new Promise((done) =>
    open(zip, (_error, file) => {
      file.on(
        "entry",
        (entry) => (modes[entry.fileName] = (entry.externalFileAttributes >>> 16) & 0o777),
      );
      file.on("end", done);
    }),
  );
  for (const name of ["setup.sh", "run_autograder"]) {
    expect(modes[name]).toBe(0o755);
    expect(read(join(root, "source", name))).toMatch(/^#![^\r]+$/);
    execFileSync("bash", ["-n", join(root, "source", name)]);
  }
});

it("holds only the assignment's exercises, and no solution", () => {
  const packed = JSON.parse(read(join(root, "source/samekey/course.json")));
  expect(Object.keys(RIGHT)).toEqual(
    packed.map(({ payload }: { payload: { id: string } }) => payload.id).sort(),
  );
  const text = Object.values(unzipSync(readFileSync(zip)))
    .map((bytes) => Buffer.from(bytes).toString())
    .join();
  for (const line of ["((hash % capacity) + capacity) % capacity", "Math.imul(31, this.source)"]) {
    expect(Object.values(RIGHT).join()).toContain(line);
    expect(text.includes(line)).toBe(false);
  }
});

it("passes its self-check", () => {
  expect(
    execFileSync(join(root, "run_autograder"), ["--self-check"], { env: BORROWED }).toString(),
  ).toContain("Self-check passed");
});

it("grades a renamed, nested UTF-16 file", () => {
  const results = upload({
    "my work/final.txt": Buffer.from(`\uFEFF${submission(RIGHT)}`, "utf16le"),
    "__MACOSX/._final.txt": "\0",
  });
  expect(results).toMatchObject({
    score: 10,
    output: "Graded my work/final.txt, from Zoë <b> (007).",
    output_format: "text",
    tests: [
      { score: 6, max_score: 6, status: "passed" },
      { score: 4, max_score: 4, status: "passed" },
    ],
  });
});

it("counts private laws, shows counterexamples and ignores a stated score", () => {
  const { score, tests } = upload({
    "a.json": submission({ "bucket-index": SLIPS_THROUGH }, { score: 10 }),
  });
  expect(score).toBe(4);
  expect(tests).toMatchObject([
    {
      score: 4,
      status: "failed",
      output_format: "text",
      output: expect.stringContaining("bucketIndex(-1, 7919)"),
    },
    { score: 0, output: expect.stringContaining("no answer") },
  ]);
});

it("gives the marks that samekey grade gives", async () => {
  const answers = {
    "bucket-index": SLIPS_THROUGH,
    "edge-key": read("graders/edge-key/wrong/weight-in-hash.ts"),
  };
  const { score, tests } = upload({ "a.json": submission(answers) });
  const out = join(scratch, "marks");
  await samekey(
    "grade",
    assignment,
    join(root, "submission"),
    "--out",
    out,
    "--seed",
    "1",
    "--graders",
    join(scratch, "private"),
  );
  const [row] = parse<Record<string, string>>(read(join(out, "grades.csv")), {
    columns: true,
    bom: true,
  });
  expect(score).toBeGreaterThan(4);
  expect([row?.total, row?.["bucket-index"], row?.["edge-key"]].map(Number)).toEqual([
    score,
    ...tests.map((test) => test.score),
  ]);
});

it("a memory bomb costs only its own answer", () => {
  const bomb = "const all = []; for (;;) all.push(new Array(1e6).fill(1.5));";
  const { tests } = upload({ "a.json": submission({ ...RIGHT, "bucket-index": bomb }) });
  expect(tests.map(({ score }) => score)).toEqual([0, 4]);
});

it("says which of several files counted", () => {
  const { score, output } = upload({
    "a.json": submission({}),
    "a (1).json": submission(RIGHT),
    "notes.pdf": "%PDF-1",
  });
  expect(score).toBe(10);
  expect(output).toMatch(
    /Graded a \(1\).json.*2 submission files.*a.json: not counted.*It is a PDF/s,
  );
});

it.each<[Record<string, string>, string]>([
  [{}, "No submission file"],
  [{ "a.json": submission(RIGHT).slice(0, 200) }, "cut short"],
  [{ "a.json": submission(RIGHT, { assignment: "hw2" }) }, '"hw2", not "hw1"'],
  [{ "a.json": submission(RIGHT, { version: 2 }) }, "newer Same Key"],
])("scores 0 with the cause, case %#", (files, cause) => {
  expect(upload(files)).toMatchObject({
    score: 0,
    output: expect.stringContaining(cause),
    tests: [
      { score: 0, max_score: 6 },
      { score: 0, max_score: 4 },
    ],
  });
});

it("runs where the zip was unpacked, with packages found through the PATH", () => {
  const flat = join(scratch, "flat");
  cpSync(join(root, "source"), flat, { recursive: true });
  cpSync(join(root, "run_autograder"), join(flat, "script"));
  renameSync(join(flat, "script"), join(flat, "run_autograder"));
  const env = { PATH: `${resolve("node_modules/.bin")}:/usr/bin:/bin` };
  expect(upload({ "a.json": submission(RIGHT) }, env, flat).score).toBe(10);
});

it("still writes results when nothing was set up", () => {
  expect(upload({ "a.json": submission(RIGHT) }, { PATH: BORROWED.PATH })).toMatchObject({
    score: 0,
    output: expect.stringContaining("Run setup.sh"),
  });
});

it("does not write the zip over another kind of file", async () => {
  const before = read(assignment);
  expect((await samekey("gradescope", assignment, "--out", assignment)).status).toBe(2);
  expect(read(assignment)).toBe(before);
});
