import { hash } from "node:crypto";
import type { ExercisePayload } from "../exercise-payload.ts";
import type { KnownAnswer } from "../read-answers.ts";
import { formatReport } from "../../runner/report/format-report.ts";
import type { Report, Suite } from "../../runner/report/report.ts";
import type { PrivateGrader } from "./compile-graders.ts";
import { GraderProblem } from "./grader-problem.ts";

/**
 * The exercise with a private grader's laws after its own. Throws unless the grader loads and
 * accepts every known right answer, since a faulty one would cost a whole class its marks.
 */
export async function addGrader(
  payload: ExercisePayload,
  { path, code, importsAnswer }: PrivateGrader,
  rightAnswers: KnownAnswer[],
  grade: (source: string, suite: Suite) => Promise<Report>,
): Promise<ExercisePayload> {
  const [solution] = rightAnswers;
  if (!solution) throw new GraderProblem(path, "There is no right answer to try this grader on.");
  const file = { group: "law", code } as const;
  const alone: Suite = { ...payload.suite, files: [file] };
  const suite: Suite = { ...payload.suite, files: [...payload.suite.files, file] };

  const { tests, message = "" } = await grade(solution.source, alone);
  if (tests.length === 0) {
    const isEmpty = message.includes("There are none");
    const cause = isEmpty ? 'It has no tests. Declare each law with "it".' : message;
    throw new GraderProblem(path, `This grader cannot be used. ${cause}`);
  }
  if (!importsAnswer) {
    throw new GraderProblem(
      path,
      'This grader never uses the answer, so it cannot tell right from wrong. Import the answer from "./solution.ts".',
    );
  }

  for (const answer of rightAnswers) {
    const report = await grade(answer.source, suite);
    if (report.verdict === "passed") continue;
    const failures = { ...report, tests: report.tests.filter(({ status }) => status === "failed") };
    throw new GraderProblem(
      path,
      `This grader rejects a right answer. Check only what the task states.\n${formatReport(answer.path, failures)}`,
    );
  }

  const onStarter = await grade(payload.starter, alone);
  if (onStarter.tests.length !== tests.length) {
    throw new GraderProblem(
      path,
      `This grader does not load the same tests for a wrong answer. Use the answer only inside "it". ${onStarter.message ?? ""}`,
    );
  }

  return {
    ...payload,
    laws: [...payload.laws, ...tests.map(({ name }) => name)],
    revision: hash("sha256", JSON.stringify(suite)).slice(0, 12),
    suite,
  };
}
