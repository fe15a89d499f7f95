import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { toggleExercise } from "../assignment-form.ts";
import { filterCatalogue, type CatalogueEntry } from "../../homework/catalogue.ts";
import { count } from "../../../shared/wording.ts";
import { sitePath } from "../../../shared/site-path.ts";
import { describeEntry } from "../../homework/ui/describe-entry.ts";
import type { FormProps } from "./form-props.ts";

export function ExercisePicker({ form, catalogue, onChange }: FormProps): JSX.Element {
  const [query, setQuery] = useState("");
  const matches = filterCatalogue(catalogue, query);
  const isChosen = (entry: CatalogueEntry): boolean =>
    form.exercises.some(({ id }) => id === entry.id);

  return (
    <section class="hw-card hw-stack" aria-labelledby="picker-heading">
      <h2 id="picker-heading">1. Choose exercises</h2>
      <label class="hw-field">
        Filter by topic, kind or difficulty
        <input
          type="search"
          placeholder="comparator easy"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      </label>
      <p role="status" class="hw-muted">
        {matches.length} of {count(catalogue.length, "exercise")}
      </p>
      <div>
        {[...new Set(matches.map(({ module }) => module))].map((module) => {
          const entries = matches.filter((entry) => entry.module === module);
          const chosen = entries.filter(isChosen).length;
          return (
            <details key={module} class="disclosure" open={query.trim() !== ""}>
              <summary>
                {module}{" "}
                <span class="hw-muted">
                  {count(entries.length, "exercise")}
                  {chosen > 0 && `, ${chosen} chosen`}
                </span>
              </summary>
              <ul class="hw-rows teach-options">
                {entries.map((entry) => (
                  <li key={entry.id}>
                    <label>
                      <input
                        type="checkbox"
                        checked={isChosen(entry)}
                        onChange={() => onChange(toggleExercise(form, entry))}
                      />
                      <strong>{entry.title}</strong>{" "}
                      <span class="hw-muted">{describeEntry(entry)}</span>{" "}
                      <span class="hw-muted">{entry.summary}</span>
                    </label>
                    <a
                      href={sitePath(`exercises/${entry.id}/`)}
                      target="_blank"
                      aria-label={`Preview ${entry.title} in a new tab`}
                    >
                      Preview
                    </a>
                  </li>
                ))}
              </ul>
            </details>
          );
        })}
      </div>
    </section>
  );
}
