import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readChosenFile } from "../../../shared/file-text.ts";
import type { AssignmentEditor } from "../assignment-editor.ts";
import { parseAssignmentLink } from "../../homework/assignment-link.ts";
import { parseAssignment, type Assignment } from "../../../marking/assignment.ts";
import { totalMinutes } from "../../homework/catalogue.ts";
import { count, formatMinutes, titleOf } from "../../../shared/wording.ts";
import { FileButton } from "../../../components/forms/file-button.tsx";
import { OutcomeNotice, refusal, type Outcome } from "../../../components/forms/outcome.tsx";

export function StartingPoints({ editor }: { editor: AssignmentEditor }): JSX.Element {
  const [outcome, setOutcome] = useState<Outcome>({});
  const [link, setLink] = useState("");
  const others = editor.others();

  function announce(note: string): void {
    const kept = editor.others().length > others.length;
    setOutcome({ notes: [kept ? `${note} The one before is under “Earlier assignments”.` : note] });
  }

  async function load(what: string, read: () => Promise<Assignment> | Assignment): Promise<void> {
    try {
      const assignment = await read();
      editor.load(assignment);
      announce(`Opened “${titleOf(assignment)}”.`);
    } catch (error) {
      setOutcome(refusal(what, error));
    }
  }

  return (
    <section class="teach-start hw-stack" aria-label="Starting points">
      <div class="teach-ready">
        {editor.readyMade.map((ready) => (
          <button
            key={ready.id}
            type="button"
            class="button"
            onClick={() => void load(ready.title, () => ready)}
          >
            {ready.title}{" "}
            <span class="hw-muted">
              Ready-made · {count(ready.exercises.length, "exercise")} ·{" "}
              {formatMinutes(totalMinutes(ready.exercises, editor.catalogue))}
            </span>
          </button>
        ))}
        <button
          type="button"
          class="button"
          onClick={() => {
            editor.startNew();
            announce("Started a new assignment.");
          }}
        >
          Start a new assignment <span class="hw-muted">Empty, with a new id</span>
        </button>
      </div>
      <OutcomeNotice {...outcome} />
      <div>
        <details class="disclosure">
          <summary>Load a file or link to edit</summary>
          <form
            class="hw-actions teach-load"
            onSubmit={(event) => {
              event.preventDefault();
              void load("The link", () => parseAssignmentLink(link));
            }}
          >
            <label class="hw-field">
              Link to edit
              <input
                required
                value={link}
                onInput={(event) => setLink(event.currentTarget.value)}
              />
            </label>
            <button type="submit" class="button">
              Load the link
            </button>
            <FileButton
              label="Load an assignment file"
              onFile={(file) =>
                void load(file.name, async () => parseAssignment(await readChosenFile(file)))
              }
            />
          </form>
        </details>
        {others.length > 0 && (
          <details class="disclosure">
            <summary>Earlier assignments ({others.length})</summary>
            <ul class="hw-rows">
              {others.map(({ slot, form }, index) => (
                // Keyed by position, so that the focus stays when the open assignment takes its place.
                <li key={index} class="hw-spread">
                  <div>
                    {titleOf(form)}
                    <p class="hw-muted">
                      {count(form.exercises.length, "exercise")}
                      {form.due.date && ` · due ${form.due.date}`} · id {form.id}
                    </p>
                  </div>
                  <button
                    type="button"
                    class="button"
                    aria-label={`Edit ${titleOf(form)}`}
                    onClick={() => {
                      editor.edit(form, slot);
                      announce(`Opened “${titleOf(form)}”.`);
                    }}
                  >
                    Edit
                  </button>
                </li>
              ))}
            </ul>
          </details>
        )}
      </div>
    </section>
  );
}
