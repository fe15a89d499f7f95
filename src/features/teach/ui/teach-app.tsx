import type { JSX } from "preact";
import type { AssignmentEditor } from "../assignment-editor.ts";
import { parsePoints } from "../assignment-form.ts";
import { totalMinutes } from "../../homework/catalogue.ts";
import type { AssignmentForm } from "../../homework/homework-store.ts";
import { sumMarks } from "../../../marking/score.ts";
import { count, formatMinutes } from "../../../shared/wording.ts";
import { useObservable } from "../../../components/use-observable.ts";
import { ChosenExercises } from "./chosen-exercises.tsx";
import { DueFields } from "./due-fields.tsx";
import { ExercisePicker } from "./exercise-picker.tsx";
import { ShareAndGrade } from "./share-and-grade.tsx";
import { StartingPoints } from "./starting-points.tsx";

export function TeachApp({ editor }: { editor: AssignmentEditor }): JSX.Element {
  const { form, stored } = useObservable(editor);
  const { catalogue } = editor;
  const props = { form, catalogue, onChange: (next: AssignmentForm) => editor.edit(next) };
  const totals = [
    count(form.exercises.length, "exercise"),
    count(sumMarks(form.exercises.map(({ points }) => parsePoints(points) ?? 0)), "point"),
    `about ${formatMinutes(totalMinutes(form.exercises, catalogue))}`,
  ].join(" · ");

  return (
    <div class="teach">
      <StartingPoints editor={editor} />
      <ExercisePicker {...props} />
      <div class="hw-stack">
        <section class="hw-card hw-stack" aria-labelledby="details-heading">
          <h2 id="details-heading">2. Set the details</h2>
          <label class="hw-field">
            Title
            <input
              maxLength={500}
              value={form.title}
              onInput={(event) => editor.edit({ ...form, title: event.currentTarget.value })}
            />
          </label>
          <DueFields due={form.due} onChange={(due) => editor.edit({ ...form, due: { ...due } })} />
          <ChosenExercises {...props} />
          <p role="status" class="teach-totals">
            {totals}
          </p>
          {!stored && (
            <p role="alert" class="hw-notice hw-warning">
              This browser is not saving the form. Download the assignment file before you leave.
            </p>
          )}
        </section>
        <ShareAndGrade form={form} catalogue={catalogue} />
      </div>
    </div>
  );
}
