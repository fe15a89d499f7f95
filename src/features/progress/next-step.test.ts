import { describe, expect, it } from "vitest";
import { nextStep } from "./next-step.ts";
import { suggestStart } from "./suggest-start.ts";
import { summariseWork } from "./summarise-work.ts";
import { weakTopics } from "./weak-topics.ts";
import { emptyWork } from "../../storage/work-record.ts";

const lessons = [..."abcd"].map((slug, index) => ({
  slug,
  number: index + 1,
  title: slug,
  module: index < 2 ? "first" : "second",
  exercises: [1, 2].map((n) => ({ id: slug + n, title: slug + n, lesson: slug })),
}));
const exercises = lessons.flatMap((lesson) => lesson.exercises);
const outline = { lessons, interviewProblems: [{ id: "lru", title: "lru" }] };
const record = (exerciseId, fields, scope = "practice") => ({
  ...emptyWork({ scope, exerciseId }),
  ...fields,
});
const passed = (id, at, scope?) => record(id, { pass: { at, revision: "old" } }, scope);
const failed = (id, updatedAt, sources = ["x"], scope?) =>
  record(
    id,
    {
      updatedAt,
      attempts: sources.map((source) => ({ source, verdict: "failed", failedLaws: ["law"] })),
    },
    scope,
  );
const placed = { start: "c", updatedAt: 5 };

it.each([
  ["nothing", [], undefined, "lessons/a/"],
  ["a placement", [failed("a1", 1)], placed, "lessons/c/"],
  ["a draft after a placement", [failed("a1", 9)], placed, "exercises/a1/"],
  ["half a lesson", [passed("b1", 9)], placed, "exercises/b2/"],
  ["a whole lesson", [failed("a1", 1), passed("b1", 2), passed("b2", 3)], undefined, "lessons/c/"],
  ["the last lesson", [passed("d1", 2), passed("d2", 3)], undefined, "lessons/a/"],
  ["every lesson", exercises.map(({ id }) => passed(id, 1)), undefined, "exercises/lru/"],
  [
    "everything",
    [...exercises, { id: "lru" }].map(({ id }) => passed(id, 1)),
    placed,
    "interview/",
  ],
])("has a next step after %s", (_, records, placement, path) => {
  expect(nextStep(outline, summariseWork(records, outline), placement).path).toBe(path);
});

describe("saved work", () => {
  const records = [
    failed("a1", 1),
    failed("b1", 2, ["x", "y"]),
    failed("b1", 2, ["y", "z"], "homework:1"),
    passed("c1", 3, "homework:1"),
    passed("d1", 4, "example"),
    failed("d2", 4, ["x"], "lab"),
  ];

  it("counts each different answer once, and leaves out examples and the lab", () => {
    const { passed, inProgress, brokenLaws } = summariseWork(records, outline);
    expect([...passed.keys()]).toEqual(["c1"]);
    expect(inProgress.map(({ id }) => id)).toEqual(["b1", "a1"]);
    expect(brokenLaws.map(({ exercise, count }) => `${exercise.id} ${count}`)).toEqual([
      "b1 3",
      "a1 1",
    ]);
  });

  it("ranks lessons by the trouble that they gave", () => {
    const ranked = [...weakTopics(records, exercises)].sort((x, y) => y[1] - x[1]);
    expect(ranked.map(([slug]) => slug)).toEqual(["b", "a", "c"]);
  });
});

it.each([
  [[false, true, true], "a"],
  [[true, false, true], "b"],
  [[true, true, false], "c"],
  [[true, true, true], "d"],
])("places the answers %j at lesson %s", (rights, slug) => {
  const answers = [..."abd"].map((lesson, index) => ({ lesson, isRight: rights[index] }));
  expect(suggestStart(lessons, answers).slug).toBe(slug);
});
