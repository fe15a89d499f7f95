import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useReducer, useState } from "preact/hooks";
import { describeDue, isPastDue } from "../due-date.ts";
import type { OpenHomework } from "../open-homework.ts";
import { titleOf } from "../../../shared/wording.ts";
import { useObservable } from "../../../components/use-observable.ts";
import { ExerciseView } from "./exercise-view.tsx";
import { HandIn } from "./hand-in.tsx";
import { StandingList } from "./standing-list.tsx";

export function AssignmentView({
  homework,
  notes,
}: {
  homework: OpenHomework;
  notes?: string[];
}): JSX.Element {
  const { assignment } = homework;
  const { items } = useObservable(homework);
  const [chosen, setChosen] = useState<unknown>(history.state?.exercise);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const current = items.find(({ entry }) => entry.id === chosen) ?? items[0]!;
  const next = items[items.indexOf(current) + 1];
  const due = describeDue(assignment);

  useLayoutEffect(() => {
    const ends = items.map(({ draft }) => draft.subscribe(redraw));
    return () => ends.forEach((end) => end());
  }, [items]);
  useEffect(() => {
    const refresh = (): void => void homework.refresh();
    const { title } = document;
    document.title = `${titleOf(assignment)} · ${title}`;
    addEventListener("focus", refresh);
    return () => {
      document.title = title;
      removeEventListener("focus", refresh);
    };
  }, [homework]);

  function choose(exercise: string): void {
    history.replaceState({ exercise }, "");
    setChosen(exercise);
    goTo("exercise-heading");
  }

  return (
    <>
      <header class="homework-header">
        <p class="eyebrow">
          <a href="#">All homework</a>
        </p>
        <h1>{titleOf(assignment)}</h1>
        {due && (
          <p>
            <strong>{isPastDue(assignment) ? "Was due" : "Due"}</strong> {due.yours}
          </p>
        )}
        {due?.instructors && <p class="hw-muted">For your instructor: {due.instructors}</p>}
      </header>
      <div class="homework-columns">
        <StandingList homework={homework} current={current} onChoose={choose} />
        <HandIn homework={homework} notes={notes} />
      </div>
      <ExerciseView homework={homework} item={current}>
        {next && (
          <button type="button" class="button" onClick={() => choose(next.entry.id)}>
            Next: {next.entry.title}
          </button>
        )}
        <button type="button" class="button" onClick={() => goTo("hand-in-heading")}>
          Go to hand in
        </button>
      </ExerciseView>
    </>
  );
}

/** Stands in for a link within the page, whose fragment would displace the assignment. */
function goTo(id: string): void {
  const heading = document.getElementById(id);
  heading?.focus({ preventScroll: true });
  heading?.closest("section")?.scrollIntoView();
}
