import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { afterAll, expect, it } from "vitest";
import { buildPayload } from "../../course/build-payload.ts";
import { readProjectFile } from "../../course/read-exercises.ts";
import { openSandbox } from "../../runner/node/open-sandbox.ts";

const runner = await openSandbox(1);
afterAll(() => runner.close());

/** Marking as a page would get it: bundled for a browser, where none of Node's globals exist. */
async function loadWithoutNode() {
  const contents = `export * from "./grade-class.ts"; export * from "../gradebook/read-gradebook.ts";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    platform: "browser",
    globalName: "marking",
  });
  return runInNewContext(`${outputFiles[0].text}; marking`, { TextEncoder, TextDecoder });
}

it("marks a class and fills its gradebook, in memory and without Node", async () => {
  const { gradeClass, readGradebook } = await loadWithoutNode();
  const encode = (text) => new TextEncoder().encode(text);
  const submission = {
    ...{ format: "samekey-submission", version: 1, assignment: "hw" },
    student: { name: "Jané Doe", id: "007" },
    answers: { "bucket-index": readProjectFile("exercises/bucket-index/solution.ts") },
  };
  const book = 'Student,ID,Section,HW (5)\nPoints Possible,,,10\n"Doe, Jané",41,A,';
  const written = new Map();

  await gradeClass({
    assignment: { id: "hw", title: "HW", exercises: [{ id: "bucket-index", points: 10 }] },
    payloads: new Map([["bucket-index", await buildPayload("bucket-index")]]),
    seed: 1,
    gradebook: readGradebook(encode(book), { title: "HW", scale: true }),
    reader: {
      name: "the uploads",
      async *files() {
        yield { path: "doejane_41_1_a.json", bytes: encode(JSON.stringify(submission)) };
      },
      setAside: (kept) => () => kept,
    },
    runner,
    output: { feedbackName: (label) => label, write: (name, data) => written.set(name, data) },
    onProgress() {},
  });

  expect(written.get("grades.csv")).toContain("007,Jané Doe,10,10");
  expect(written.get("007 Jané Doe")).toContain("Total: 10 / 10");
  expect(new TextDecoder().decode(written.get("gradebook-filled.csv"))).toBe(`${book}10`);
});
