import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readChosenFile } from "../../../shared/file-text.ts";
import type { OpenHomework } from "../open-homework.ts";
import { submissionWarnings } from "../submission-warnings.ts";
import { parseSubmission } from "../../../marking/submission.ts";
import { MAX_FILE_BYTES } from "../../../shared/versioned-file.ts";
import { count, jsonFileName } from "../../../shared/wording.ts";
import { downloadText } from "../../../components/download-text.ts";
import { FileButton } from "../../../components/forms/file-button.tsx";
import { OutcomeNotice, refusal, type Outcome } from "../../../components/forms/outcome.tsx";

export function HandIn({
  homework,
  notes,
}: {
  homework: OpenHomework;
  notes?: string[];
}): JSX.Element {
  const [outcome, setOutcome] = useState<Outcome>({ notes });
  const warnings = submissionWarnings(homework);

  async function download(): Promise<void> {
    const submission = await homework.toSubmission();
    const name = jsonFileName(homework.assignment.title, submission.student.id, "submission");
    const text = `${JSON.stringify(submission, null, 2)}\n`;
    downloadText(name, text);
    const answers = count(Object.keys(submission.answers).length, "answer");
    setOutcome({
      notes: [`Downloaded ${name}, with ${answers}. It is not handed in until you upload it.`],
      problem:
        new Blob([text]).size > MAX_FILE_BYTES
          ? "The file is too large to be graded. Shorten your answers, and download it again."
          : undefined,
    });
  }

  async function load(file: File): Promise<void> {
    try {
      setOutcome({ notes: await homework.load(parseSubmission(await readChosenFile(file))) });
    } catch (error) {
      setOutcome(refusal(file.name, error));
    }
  }

  const field = (name: "name" | "id", label: string, maxLength: number): JSX.Element => (
    <label class="hw-field">
      {label}
      <input
        required
        pattern=".*\S.*"
        maxLength={maxLength}
        autocomplete={name === "name" ? "name" : "off"}
        value={homework.state.student[name]}
        onInput={(event) =>
          homework.setStudent({ ...homework.state.student, [name]: event.currentTarget.value })
        }
      />
    </label>
  );

  return (
    <section class="hw-card" aria-labelledby="hand-in-heading">
      <form
        class="hw-stack"
        onSubmit={(event) => {
          event.preventDefault();
          void download();
        }}
      >
        <h2 id="hand-in-heading" tabIndex={-1}>
          Hand in
        </h2>
        <div class="hw-fields">
          {field("name", "Your name", 500)}
          {field("id", "Student id", 200)}
        </div>
        {warnings.length > 0 && (
          <ul class="hw-notice hw-warning" aria-label="Before you hand in">
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        )}
        <div class="hw-actions">
          <button type="submit" class="button button-primary">
            Download submission
          </button>
          <FileButton label="Load a submission" onFile={(file) => void load(file)} />
        </div>
        <OutcomeNotice {...outcome} />
        <p class="hw-muted">
          This page sends nothing. Upload the file where your instructor asks, or load it on another
          computer to carry on.
        </p>
      </form>
    </section>
  );
}
