import type { Exercise } from "../../course/exercise-schema.ts";
import type { Course } from "../../course/arrange-course.ts";
import type { Assignment } from "../../marking/assignment.ts";
import { FileProblem } from "../../shared/versioned-file.ts";

/** What the browser needs to know of an exercise in order to list it. */
export interface CatalogueEntry extends Pick<
  Exercise,
  "id" | "title" | "summary" | "kind" | "difficulty" | "minutes" | "lesson"
> {
  module: string;
  lessonTitle: string;
}

export function toCatalogue({ lessons, exercises }: Course): CatalogueEntry[] {
  return exercises.flatMap(({ id, title, summary, kind, difficulty, minutes, lesson, interview }) =>
    lessons
      .filter(({ slug }) => slug === lesson)
      .map(({ module, title: lessonTitle }) => ({
        ...{ id, title, summary, kind, difficulty, minutes, lesson, lessonTitle },
        module: interview ? "Interview problems" : module.title,
      })),
  );
}

/** The entries that hold every word of the query. */
export function filterCatalogue(catalogue: CatalogueEntry[], query: string): CatalogueEntry[] {
  const words = query.toLowerCase().split(/\s+/);
  return catalogue.filter((entry) => {
    const text = Object.values(entry).join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** The entries of an assignment, in its order. Throws a {@link FileProblem} if any is unknown. */
export function entriesOf(
  { exercises }: Assignment,
  catalogue: CatalogueEntry[],
): CatalogueEntry[] {
  return exercises.map(({ id }) => {
    const entry = catalogue.find((each) => each.id === id);
    if (entry) return entry;
    throw new FileProblem(
      `This site has no exercise called "${id.slice(0, 100)}". The assignment may have been made on a different or newer copy of the site: open it there.`,
    );
  });
}

export function totalMinutes(exercises: { id: string }[], catalogue: CatalogueEntry[]): number {
  return catalogue
    .filter((entry) => exercises.some(({ id }) => id === entry.id))
    .reduce((sum, { minutes }) => sum + minutes, 0);
}
