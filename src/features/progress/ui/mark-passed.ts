import { isExerciseWork } from "../weak-topics.ts";
import { createWorkStore } from "../../../storage/work-store.ts";

/** Marks the rows of passed exercises, and of lessons whose exercises are all passed. */
export async function markPassed(): Promise<void> {
  const host = document.querySelector<HTMLElement>("[data-passed-marks]")!;
  const exercisesByLink: Record<string, string[]> = JSON.parse(host.dataset.passedMarks!);
  const passed = (await createWorkStore().readAll())
    .filter((work) => work.pass && isExerciseWork(work))
    .map(({ exerciseId }) => exerciseId);

  for (const link of document.querySelectorAll<HTMLAnchorElement>("main li .head > a")) {
    const ids = exercisesByLink[link.pathname] ?? link.pathname.split("/").slice(-2, -1);
    if (ids.length === 0 || !ids.every((id) => passed.includes(id))) continue;
    link.insertAdjacentHTML(
      "afterend",
      '<span class="passed-mark"><span aria-hidden="true">✓ </span>Passed</span>',
    );
  }
}
