import { expect, it } from "vitest";
import { findCourseProblems } from "./check-course.ts";

const lesson = { path: "content/lessons/m/one.mdx", slug: "one", number: 1, exerciseIds: ["a"] };
const sound = {
  lessons: [lesson],
  exerciseIds: ["a"],
  graderIds: ["a"],
  exists: () => true,
  detailsOf: () => ({ lesson: "one" }),
};

it("finds nothing wrong with this course", () => {
  expect(findCourseProblems()).toEqual([]);
});

it.each([
  [{ exists: (path) => !path.startsWith("graders") }, "graders/a/grader.ts is missing."],
  [
    { lessons: [{ ...lesson, exerciseIds: [] }] },
    "exercises/a/exercise.mdx is not used by its lesson",
  ],
  [{ detailsOf: () => ({ lesson: "two" }) }, 'exercises/a/exercise.mdx names the lesson "two"'],
  [{ graderIds: ["a", "b"] }, "graders/b/grader.ts has no exercise"],
  [{ lessons: [{ ...lesson, exerciseIds: ["a", "b"] }] }, 'content/lessons/m/one.mdx embeds "b"'],
])("names the file in problem %$", (change, message) => {
  expect(findCourseProblems({ ...sound, ...change })).toEqual([expect.stringContaining(message)]);
});
