import type { JSX } from "preact";
import { toAssignmentFragment } from "../assignment-link.ts";
import type { Assignment } from "../../../marking/assignment.ts";
import { describeDue } from "../due-date.ts";
import { count, titleOf } from "../../../shared/wording.ts";
import { sitePath } from "../../../shared/site-path.ts";
import { FileButton } from "../../../components/forms/file-button.tsx";
import { OutcomeNotice } from "../../../components/forms/outcome.tsx";

interface Props {
  assignments: Assignment[];
  problem?: string;
  onFile(file: File): void;
}

export function AssignmentList({ assignments, problem, onFile }: Props): JSX.Element {
  return (
    <div class="hw-stack homework-start">
      <header>
        <h1>Homework</h1>
        <p class="lede">
          Open the link from your instructor, or load a file. A submission that you downloaded on
          another computer lets you carry on here.
        </p>
      </header>
      <OutcomeNotice problem={problem} />
      <div>
        <FileButton label="Load an assignment or submission file" onFile={onFile} />
      </div>
      {assignments.length > 0 && (
        <section>
          <h2>Opened in this browser</h2>
          <ul class="hw-rows">
            {assignments.map((assignment) => (
              <li key={assignment.id}>
                <a href={toAssignmentFragment(assignment)}>{titleOf(assignment)}</a>
                <p class="hw-muted">
                  {count(assignment.exercises.length, "exercise")}
                  {assignment.due && ` · Due ${describeDue(assignment)?.yours}`}
                </p>
              </li>
            ))}
          </ul>
        </section>
      )}
      <p class="hw-muted">
        Setting homework? <a href={sitePath("teach/")}>Make an assignment</a>.
      </p>
    </div>
  );
}
