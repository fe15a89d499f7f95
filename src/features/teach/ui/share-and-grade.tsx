import type { JSX } from "preact";
import { buildAssignment } from "../assignment-form.ts";
import { toAssignmentFragment } from "../../homework/assignment-link.ts";
import type { Assignment } from "../../../marking/assignment.ts";
import { describeDue, isPastDue } from "../../homework/due-date.ts";
import { jsonFileName } from "../../../shared/wording.ts";
import { sitePath } from "../../../shared/site-path.ts";
import { CodeBlock } from "../../../components/code-block.tsx";
import { downloadText } from "../../../components/download-text.ts";
import type { FormProps } from "./form-props.ts";

const SAMEKEY = "npm run -s samekey --";

export function ShareAndGrade({ form, catalogue }: Omit<FormProps, "onChange">): JSX.Element {
  const { assignment, problems } = buildAssignment(form, catalogue);
  return (
    <section class="hw-card hw-stack" aria-labelledby="share-heading">
      <h2 id="share-heading">3. Share and grade</h2>
      <div role="status" class="hw-notice hw-warning">
        {problems.map((problem) => (
          <p key={problem}>{problem}</p>
        ))}
        {assignment && isPastDue(assignment) && <p>The due date has already passed.</p>}
      </div>
      {assignment && <Handouts assignment={assignment} />}
    </section>
  );
}

function Handouts({ assignment }: { assignment: Assignment }): JSX.Element {
  const link = location.origin + sitePath("homework/") + toAssignmentFragment(assignment);
  const file = jsonFileName(assignment.title, "assignment");
  const grade = `${SAMEKEY} grade ${file} submissions.zip --out marks`;
  const due = describeDue(assignment, assignment.timeZone);
  return (
    <>
      {due && <p>Due {due.yours}.</p>}
      <CodeBlock label="Link for students" code={link} />
      {/^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname) && (
        <p class="hw-notice hw-warning">
          This link works only on your computer. Make it on a hosted copy of the site, or give
          students the assignment file to load on their own copy’s{" "}
          <a href={sitePath("homework/")}>homework page</a>.
        </p>
      )}
      <div class="hw-actions">
        <button
          type="button"
          class="button button-primary"
          onClick={() => downloadText(file, `${JSON.stringify(assignment, null, 2)}\n`)}
        >
          Download the assignment file
        </button>
        <a class="button" href={link} target="_blank">
          Open as a student
        </a>
      </div>
      <p class="hw-muted">
        After an edit, share the new link and download the file again. The id stays{" "}
        <code>{assignment.id}</code>, so drafts and earlier submissions still belong to it. For
        different homework, start a new assignment.
      </p>
      <p>
        Put the assignment file in the Same Key folder, with your platform’s download as{" "}
        <code>submissions.zip</code> and any gradebook export as <code>gradebook.csv</code>. Then
        run one of these there.
      </p>
      <CodeBlock label="Grade the class" code={grade} />
      <CodeBlock
        label="Grade, and fill in a Canvas or Moodle gradebook"
        code={`${grade} --gradebook gradebook.csv`}
      />
      <p>
        Students can read every solution on the practice pages. To prevent that on your own site,
        host a copy without them and make the link there. Other copies will still have them.
      </p>
      <CodeBlock
        label="Make a copy without these solutions"
        code={`${SAMEKEY} site --out class-site --without-solutions ${file}`}
      />
    </>
  );
}
