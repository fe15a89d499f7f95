import { expect, it } from "vitest";
import { parseAssignment } from "../../marking/assignment.ts";
import assignment from "./fixtures/assignment-v1.json" with { type: "json" };
import submission from "./fixtures/submission-v1.json" with { type: "json" };
import { parseHomeworkFile } from "./parse-homework-file.ts";

it("opens a version 1 assignment", () => {
  expect(parseAssignment(JSON.stringify(assignment))).toEqual(assignment);
});

it("opens a version 1 submission, and the assignment inside it", () => {
  expect(parseHomeworkFile(JSON.stringify(submission), [])).toEqual({ assignment, submission });
});
