import { formatReport } from "../../runner/report/format-report.ts";
import { printableLine } from "../../shared/terminal-text.ts";
import type { ExercisePayload } from "../../course/exercise-payload.ts";
import type { ExerciseMark, MarkedSubmission } from "../mark-submission.ts";
import type { Student } from "../class-types.ts";

function explain({ id, status, report }: ExerciseMark): string {
  if (!report) {
    return status === "missing"
      ? "Your submission has no answer to this exercise."
      : "This answer is blank, or is still the starter.";
  }
  const text = formatReport(`${id}.ts`, report);
  if (status !== "timeout" && status !== "crashed") return text;
  return `${text}\n  A run that does not finish earns nothing, whichever tests it passed first.`;
}

/** One student's feedback. It names no other student, so it can be passed on as it is. */
export function formatFeedback(
  title: string,
  student: Student,
  marked: MarkedSubmission,
  payloads: Map<string, ExercisePayload>,
): string {
  const heading = [
    title,
    `${student.name} (${student.id})`,
    `File: ${student.path}${student.uploader?.isLate ? " (late)" : ""}`,
    `Total: ${marked.total} / ${marked.max}`,
  ].map(printableLine);
  const sections = marked.exercises.map((mark) => {
    const line = `${payloads.get(mark.id)?.title ?? mark.id}: ${mark.score} / ${mark.points}`;
    return `${line}\n${"-".repeat(line.length)}\n${explain(mark)}`;
  });
  return `${[heading.join("\n"), ...sections].join("\n\n")}\n`;
}
