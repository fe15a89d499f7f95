import type { ExerciseDetails } from "../src/course/exercise-schema.ts";

const LAW = "The result is twice the input";

/** The files of a tiny working exercise, by path, for an author to rewrite. */
export function exerciseTemplate(
  id: string,
  lesson: string,
  kind: ExerciseDetails["kind"],
): Record<string, string> {
  const answer = (body: string, parameter = "value"): string =>
    `export function twice(${parameter}: number): number {\n  return ${body};\n}\n`;

  return {
    [`exercises/${id}/exercise.mdx`]: `---
title: ${JSON.stringify(id)}
summary: One sentence for the list of exercises.
kind: ${kind}
lesson: ${JSON.stringify(lesson)}
difficulty: easy
minutes: 10
exports: [twice]
laws:
  - ${LAW}
---

<Task>

Write \`twice(value)\`, which doubles an int32. State here every law that the grader checks.

</Task>

<Hint>

A nudge.

</Hint>

<Hint>

The idea.

</Hint>

<Hint>

Nearly the answer.

</Hint>

<Explanation>

Why the solution works, and where the usual mistakes go wrong.

</Explanation>
`,
    [`exercises/${id}/starter.ts`]: answer("value"),
    [`exercises/${id}/solution.ts`]: answer("2 * value"),
    [`exercises/${id}/examples.test.ts`]: `import { expect, it } from "vitest";
import { twice } from "./solution.ts";

it("doubles 21", () => {
  expect(twice(21)).toBe(42);
});
`,
    [`graders/${id}/grader.ts`]: `import { forAll, INT32_MAX, int32s } from "samekey/laws";
import { it } from "vitest";
import { twice } from "../../exercises/${id}/solution.ts";

it("${LAW}", () => {
  forAll(int32s(), (value, trial) => void trial.call(twice, value).toBe(value + value), {
    examples: [INT32_MAX],
    breaks: "Say what this fault would break in a real program.",
  });
});
`,
    [`graders/${id}/right/adds.ts`]: answer("value + value"),
    [`graders/${id}/wrong/hard-coded.ts`]: `// Fails: ${LAW}\n${answer("42", "_value")}`,
  };
}
