import type { ComponentChildren, JSX } from "preact";
import type { HomeworkItem, OpenHomework } from "../open-homework.ts";
import { count } from "../../../shared/wording.ts";
import { sitePath } from "../../../shared/site-path.ts";
import "../../../components/draft/workbench.css";
import { Workspace } from "../../workbench/ui/workspace.tsx";
import { describeEntry } from "./describe-entry.ts";
import { TaskPane } from "../../workbench/ui/task-pane.tsx";

interface Props {
  homework: OpenHomework;
  item: HomeworkItem;
  /** Where to go next. */
  children: ComponentChildren;
}

export function ExerciseView({ homework, item, children }: Props): JSX.Element {
  const { entry, exercise, draft, points } = item;
  const { items } = homework.state;
  return (
    <section class="homework-exercise homework-columns" aria-labelledby="exercise-heading">
      <div>
        <header>
          <p class="eyebrow">
            Exercise {items.indexOf(item) + 1} of {items.length} · {count(points, "point")}
          </p>
          <h2 id="exercise-heading" tabIndex={-1}>
            {entry.title}
          </h2>
          <p class="hw-muted">{describeEntry(entry)}</p>
        </header>
        <TaskPane key={entry.id} id={entry.id} withHints />
      </div>
      <div class="hw-stack">
        <div class="workbench">
          <Workspace
            key={entry.id}
            id={entry.id}
            exercise={exercise}
            draft={draft}
            offerSolution={false}
            lessonHref={sitePath(`lessons/${entry.lesson}/`)}
            lessonTitle={entry.lessonTitle}
            onReport={(report, source) => homework.recordRun(exercise, report, source)}
          />
        </div>
        <div class="hw-actions">{children}</div>
      </div>
    </section>
  );
}
