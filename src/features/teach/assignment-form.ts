import type { Assignment } from "../../marking/assignment.ts";
import type { CatalogueEntry } from "../homework/catalogue.ts";
import { END_OF_DAY, localTimeZone, resolveDue, toWallClock } from "../homework/due-date.ts";
import type { AssignmentForm } from "../homework/homework-store.ts";

const DEFAULT_POINTS: Record<CatalogueEntry["difficulty"], number> = {
  easy: 10,
  medium: 20,
  hard: 30,
};

export function freshId(): string {
  // Not randomUUID, which a site served over plain HTTP does not have.
  const bytes = crypto.getRandomValues(new Uint8Array(8));
  return `hw-${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

export function blankForm(timeZone: string = localTimeZone()): AssignmentForm {
  const due = { date: "", time: END_OF_DAY, timeZone, occurrence: "earlier" } as const;
  return { id: freshId(), title: "", due, exercises: [] };
}

export function isBlank({ title, due, exercises }: AssignmentForm): boolean {
  return title === "" && due.date === "" && exercises.length === 0;
}

/** Fields that the form does not show are carried through to {@link buildAssignment}. */
export function toForm(assignment: Assignment): AssignmentForm {
  return {
    ...assignment,
    due: { ...toWallClock(assignment) },
    exercises: assignment.exercises.map((each) => ({ ...each, points: String(each.points) })),
  };
}

export function toggleExercise(
  form: AssignmentForm,
  { id, difficulty }: CatalogueEntry,
): AssignmentForm {
  const others = form.exercises.filter((each) => each.id !== id);
  const added = { id, points: String(DEFAULT_POINTS[difficulty]) };
  return {
    ...form,
    exercises: others.length < form.exercises.length ? others : [...others, added],
  };
}

export function moveExercise(form: AssignmentForm, from: number, to: number): AssignmentForm {
  const moved = form.exercises[from];
  if (!moved || !form.exercises[to]) return form;
  return { ...form, exercises: form.exercises.toSpliced(from, 1).toSpliced(to, 0, moved) };
}

export function parsePoints(text: string): number | undefined {
  if (!/^(\d+([.,]\d{0,2})?|[.,]\d{1,2})$/.test(text.trim())) return undefined;
  const points = Number(text.replace(",", "."));
  return points <= 1e6 ? points : undefined;
}

/** The assignment, or all that stands in its way. */
export function buildAssignment(
  form: AssignmentForm,
  catalogue: CatalogueEntry[],
): { assignment?: Assignment; problems: string[] } {
  const problems: string[] = [];
  const { due, problem } = resolveDue(form.due);
  if (form.title.trim() === "") problems.push("Give the assignment a title.");
  if (form.exercises.length === 0) problems.push("Choose at least one exercise.");
  if (problem) problems.push(problem);
  const exercises = form.exercises.map((exercise) => {
    const entry = catalogue.find(({ id }) => id === exercise.id);
    const points = parsePoints(exercise.points);
    if (!entry) problems.push(`This site has no exercise called "${exercise.id}". Remove it.`);
    else if (points === undefined) {
      problems.push(`Give “${entry.title}” from 0 to 1000000 points, with at most two decimals.`);
    }
    return { ...exercise, points: points ?? 0 };
  });
  if (problems.length > 0) return { problems };
  const assignment: Assignment = {
    format: "samekey-assignment",
    version: 1,
    ...form,
    title: form.title.trim(),
    due,
    timeZone: due && form.due.timeZone,
    exercises,
  };
  return { assignment, problems };
}
