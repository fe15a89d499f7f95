import type { ExercisePayload } from "../../course/exercise-payload.ts";
import { formatReport } from "../../runner/report/format-report.ts";
import { printableLine } from "../../shared/terminal-text.ts";
import type { ExerciseMark, MarkedSubmission } from "../mark-submission.ts";
import type { Upload } from "./upload.ts";

/** Gradescope's results.json. Every format is "text", since its default renders HTML. */
export interface Results {
  score: number;
  output: string;
  output_format: "text";
  stdout_visibility: "hidden";
  tests: {
    name: string;
    name_format: "text";
    number: string;
    score: number;
    max_score: number;
    status: "passed" | "failed";
    output: string;
    output_format: "text";
  }[];
}

const MAX_LISTED_FILES = 20;

export function toResults(
  upload: Upload,
  marked: MarkedSubmission,
  payloads: Map<string, ExercisePayload>,
): Results {
  return {
    score: marked.total,
    output: describeUpload(upload).map(printableLine).join("\n"),
    output_format: "text",
    stdout_visibility: "hidden",
    tests: marked.exercises.map((mark, index) => ({
      name: `${payloads.get(mark.id)?.title} (${mark.id})`,
      name_format: "text",
      number: String(index + 1),
      score: mark.score,
      max_score: mark.points,
      status: mark.status === "passed" ? "passed" : "failed",
      output: upload.counted ? describeMark(mark) : "There is no submission to grade: see above.",
      output_format: "text",
    })),
  };
}

function describeMark({ id, status, report }: ExerciseMark): string {
  // Console output would let an answer list every input that a private law gives it.
  const tests = report?.tests.map((test) => ({ ...test, output: undefined })) ?? [];
  if (report) return formatReport(`${id}.ts`, { ...report, tests, output: "" });
  return status === "untouched"
    ? "The answer is blank, or the starter code unchanged."
    : "The submission has no answer to this exercise.";
}

function describeUpload({ counted, passedOver, unusable }: Upload): string[] {
  const lines = [
    ...passedOver.map((file) => `${file}: not counted.`),
    ...unusable.map(({ file, problem }) => `${file}: ${problem}`),
  ];
  const omitted = lines.splice(MAX_LISTED_FILES).length;
  if (omitted > 0) lines.push(`There are ${omitted} more files.`);
  if (!counted) {
    return [
      lines.length === 0 ? "No submission file was uploaded." : "No file could be graded.",
      ...lines,
      "Download your submission file from the homework page, and upload that.",
    ];
  }
  if (passedOver.length > 0) {
    lines.unshift(
      `You uploaded ${passedOver.length + 1} submission files, and the last by name counted. If that is the wrong one, upload the right one alone.`,
    );
  }
  const { name, id } = counted.submission.student;
  return [`Graded ${counted.file}, from ${name} (${id}).`, ...lines];
}
