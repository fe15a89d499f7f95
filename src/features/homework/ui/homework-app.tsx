import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { readChosenFile } from "../../../shared/file-text.ts";
import { parseAssignmentLink, toAssignmentFragment } from "../assignment-link.ts";
import type { Assignment } from "../../../marking/assignment.ts";
import { entriesOf, type CatalogueEntry } from "../catalogue.ts";
import { homeworkKey } from "../homework-key.ts";
import { createHomeworkStore, readRecords } from "../homework-store.ts";
import { OpenHomework } from "../open-homework.ts";
import { parseHomeworkFile } from "../parse-homework-file.ts";
import { DraftPool } from "../../../storage/draft-pool.ts";
import { saveOnLeaving } from "../../../storage/save-on-leaving.ts";
import { fetchExercise } from "../../../course/fetch-exercise.ts";
import { AssignmentList } from "./assignment-list.tsx";
import { AssignmentView } from "./assignment-view.tsx";
import { refusal, type Outcome } from "../../../components/forms/outcome.tsx";

const store = createHomeworkStore();
const drafts = new DraftPool(saveOnLeaving);

type View = Outcome & { homework?: OpenHomework; loading?: boolean };

/** Shows the assignment that the address names, or else the list of those opened before. */
export function HomeworkApp({ catalogue }: { catalogue: CatalogueEntry[] }): JSX.Element {
  const [view, setView] = useState<View>({ loading: true });
  const opened = (): Assignment[] => readRecords(store, "opened").map((each) => each.assignment);

  async function followAddress(): Promise<void> {
    const { hash } = location;
    if (hash === "" || hash === "#content") return setView({});
    setView({ loading: true });
    const next: View = await parseAssignmentLink(hash)
      .then(async (assignment) => ({ homework: await openHomework(assignment, catalogue) }))
      .catch((error: Error) => ({ problem: `The assignment did not open. ${error.message}` }));
    if (location.hash === hash) setView(next);
  }

  async function openFile(file: File): Promise<void> {
    try {
      const { assignment, submission } = parseHomeworkFile(await readChosenFile(file), opened());
      const homework = await openHomework(assignment, catalogue);
      const notes = submission && (await homework.load(submission));
      history.pushState(null, "", toAssignmentFragment(assignment));
      setView({ homework, notes });
      document.querySelector("main")?.focus();
    } catch (error) {
      setView(refusal(file.name, error));
    }
  }

  useEffect(() => {
    const follow = (): void => void followAddress();
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  if (view.loading) return <p role="status">Loading your homework…</p>;
  if (view.homework) return <AssignmentView homework={view.homework} notes={view.notes} />;
  return (
    <AssignmentList
      assignments={opened()}
      problem={view.problem}
      onFile={(file) => void openFile(file)}
    />
  );
}

async function openHomework(
  assignment: Assignment,
  catalogue: CatalogueEntry[],
): Promise<OpenHomework> {
  const items = entriesOf(assignment, catalogue).map(async (entry, index) => {
    const exercise = await fetchExercise(entry.id);
    const { points } = assignment.exercises[index]!;
    const draft = await drafts.latest(homeworkKey(assignment.id, exercise.id), exercise.starter);
    return { entry, exercise, points, draft };
  });
  return new OpenHomework(assignment, await Promise.all(items), store, drafts);
}
