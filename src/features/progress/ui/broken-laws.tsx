import type { JSX } from "preact";
import { lessonName, type Outline } from "../outline.ts";
import { counted } from "../../../storage/section.ts";
import type { BrokenLaw } from "../summarise-work.ts";
import { sitePath } from "../../../shared/site-path.ts";

const SHOWN = 5;

export function BrokenLaws({
  outline,
  laws,
}: {
  outline: Outline;
  laws: BrokenLaw[];
}): JSX.Element {
  return (
    <section aria-labelledby="broken-laws">
      <h2 id="broken-laws">The laws you break most</h2>
      {laws.length === 0 ? (
        <p class="progress-muted">None yet. When a run breaks a law, it is counted here.</p>
      ) : (
        <ol class="progress-rows">
          {laws.slice(0, SHOWN).map(({ law, exercise, count }) => {
            const lesson = outline.lessons.find(({ slug }) => slug === exercise.lesson);
            return (
              <li key={exercise.id + law}>
                <strong>{law}</strong>
                <p class="progress-muted">
                  {counted(count, "attempt")} at{" "}
                  <a href={sitePath(`exercises/${exercise.id}/`)}>{exercise.title}</a>.{" "}
                  {lesson && (
                    <>
                      Reread <a href={sitePath(`lessons/${lesson.slug}/`)}>{lessonName(lesson)}</a>.
                    </>
                  )}
                </p>
              </li>
            );
          })}
        </ol>
      )}
    </section>
  );
}
