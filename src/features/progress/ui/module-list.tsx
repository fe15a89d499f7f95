import type { JSX } from "preact";
import type { Outline, OutlineExercise } from "../outline.ts";
import type { Summary } from "../summarise-work.ts";
import { sitePath } from "../../../shared/site-path.ts";

export function ModuleList({
  outline,
  summary,
}: {
  outline: Outline;
  summary: Summary;
}): JSX.Element {
  const { lessons, interviewProblems } = outline;
  const groups = [...new Set(lessons.map(({ module }) => module))].map((title) => ({
    title,
    exercises: lessons.flatMap(({ module, exercises }) => (module === title ? exercises : [])),
  }));
  groups.push({ title: "Interview problems", exercises: interviewProblems });
  const total = groups.flatMap(({ exercises }) => exercises).length;

  return (
    <section aria-labelledby="done">
      <div class="progress-spread">
        <h2 id="done">Done</h2>
        <span class="progress-muted">
          {summary.passed.size} of {total} exercises passed
        </span>
      </div>
      {groups.map(
        (group) =>
          group.exercises.length > 0 && <Module key={group.title} {...group} summary={summary} />,
      )}
    </section>
  );
}

interface ModuleProps {
  title: string;
  exercises: OutlineExercise[];
  summary: Summary;
}

function Module({ title, exercises, summary: { passed, inProgress } }: ModuleProps): JSX.Element {
  const done = exercises.filter(({ id }) => passed.has(id)).length;
  return (
    <details class="disclosure progress-module">
      <summary>
        {title}{" "}
        <span class="progress-tally">
          <span class="progress-bar" aria-hidden="true">
            <span style={{ width: `${(100 * done) / exercises.length}%` }} />
          </span>
          {done} of {exercises.length}
        </span>
      </summary>
      <ul>
        {exercises.map(({ id, title }) => (
          <li key={id} class="progress-spread">
            <a href={sitePath(`exercises/${id}/`)}>{title}</a>
            {passed.has(id) ? (
              <span class="progress-passed">
                <span aria-hidden="true">✓ </span>Passed
              </span>
            ) : (
              <span class="progress-muted">
                {inProgress.some((each) => each.id === id) ? "In progress" : "Not started"}
              </span>
            )}
          </li>
        ))}
      </ul>
    </details>
  );
}
