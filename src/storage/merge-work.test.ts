import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdit, SHELF_SIZE } from "./apply-edit.ts";
import { applyRun, ATTEMPTS_KEPT } from "./apply-run.ts";
import { mergeWork } from "./merge-work.ts";
import { emptyWork } from "./work-record.ts";

const empty = emptyWork({ scope: "practice", exerciseId: "edge-key" });
const run = (source, verdict, at, tests = []) => ({
  source,
  revision: "r1",
  at,
  report: { verdict, seed: 1, tests, output: "" },
});

// Few values, so that texts, times and writers often coincide.
const source = fc.constantFrom(..."abcdefghij");
const at = fc.nat(4);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const revision = fc.constantFrom("r1", "r2");
const record = fc
  .record({
    updatedAt: at,
    draft: optional(
      fc.record({ source, updatedAt: at, writer: fc.constantFrom("v", "w"), sequence: at }),
    ),
    shelved: fc.array(fc.record({ source, at, reason: fc.constantFrom("reset", "conflict") }), {
      maxLength: 3,
    }),
    attempts: optional(
      fc.array(
        fc.record({
          source,
          at,
          revision,
          verdict: fc.constantFrom("passed", "failed"),
          failedLaws: fc.constant([]),
        }),
        { maxLength: 3 },
      ),
    ),
    pass: optional(fc.record({ source, at, revision })),
    failingSeed: optional(at),
  })
  .map((fields) => ({ ...empty, ...fields }));
const texts = ({ draft, pass, shelved, attempts = [] }) =>
  new Set([draft, pass, ...shelved, ...attempts].flatMap((each) => each?.source ?? []));
const forAllPairs = (check) =>
  fc.assert(fc.property(record, record, check), { seed: 1, numRuns: 1000 });

describe("merging", () => {
  it("loses no text and invents none", () => {
    forAllPairs((a, b) => void expect(texts(mergeWork(a, b))).toEqual(texts(a).union(texts(b))));
  });

  it("changes nothing the second time", () => {
    forAllPairs((a, b) => void expect(mergeWork(mergeWork(a, b), b)).toEqual(mergeWork(a, b)));
  });

  it("keeps the newer draft and the later pass", () => {
    forAllPairs((a, b) => {
      const { draft, pass } = mergeWork(a, b);
      const latest = (...times) => Math.max(...times.map((time) => time ?? -1));
      const clock = a.draft?.writer === b.draft?.writer ? "sequence" : "updatedAt";
      expect(draft?.[clock] ?? -1).toBe(latest(a.draft?.[clock], b.draft?.[clock]));
      expect(pass?.at ?? -1).toBe(latest(a.pass?.at, b.pass?.at));
    });
  });

  it("leaves an overfull shelf to lose one text at a time", () => {
    const full = (name) => ({
      ...empty,
      shelved: Array.from({ length: SHELF_SIZE }, (_, at) => ({
        source: name + at,
        reason: "reset",
        at,
      })),
    });
    const shelve = [{ source: "new", reason: "reset", at: 99 }];
    const edit = { source: "", updatedAt: 99, writer: "w", sequence: 1, shelve };
    expect(applyEdit(mergeWork(full("a"), full("b")), edit).shelved).toHaveLength(2 * SHELF_SIZE);
  });
});

describe("attempts", () => {
  it("keeps an identical re-run once, with the laws that it broke", () => {
    const tests = [
      { name: "broken", group: "law", status: "failed" },
      { name: "kept", group: "law", status: "passed" },
      { name: "example", group: "example", status: "failed" },
    ];
    const runs = [
      run("a", "failed", 1, tests),
      run("b", "compile-error", 2),
      run("a", "failed", 3, tests),
    ];
    expect(runs.reduce(applyRun, empty).attempts).toMatchObject([
      { source: "b", verdict: "compile-error" },
      { source: "a", at: 3, failedLaws: ["broken"] },
    ]);
  });

  it("is bounded, and keeps the latest pass", () => {
    const failures = Array.from({ length: 50 }, (_, at) => run(`try ${at}`, "failed", at + 2));
    const { attempts } = [run("old", "passed", 0), run("good", "passed", 1), ...failures].reduce(
      applyRun,
      empty,
    );
    expect(attempts).toHaveLength(ATTEMPTS_KEPT);
    expect([attempts[0].source, attempts.at(-1).source]).toEqual(["good", "try 49"]);
  });
});
