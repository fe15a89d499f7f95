import { render } from "preact";
import type { Outline } from "../outline.ts";
import { withJournal } from "../../../storage/read-work.ts";
import type { WorkRecord } from "../../../storage/work-record.ts";
import { createWorkStore } from "../../../storage/work-store.ts";
import { Overview } from "./overview.tsx";

/** Returns a function that reads the stores again, for when something else has changed them. */
export function mountProgress(overview: HTMLElement): () => Promise<void> {
  const outline: Outline = JSON.parse(overview.dataset.outline!);
  const store = createWorkStore();

  async function refresh(): Promise<void> {
    let stored: WorkRecord[] = [];
    let problem: string | undefined;
    try {
      stored = await store.readAll();
      const { length } = await store.readUnreadable();
      if (length > 0) {
        problem = `Some saved records (${length}) are damaged or from a newer version, and are not counted here. They are untouched, and an export includes them.`;
      }
    } catch (error) {
      problem = `Your saved work could not be read. ${(error as Error).message}`;
    }
    overview.querySelector("[data-loading]")?.remove();
    render(
      <Overview outline={outline} records={withJournal(stored)} problem={problem} />,
      overview,
    );
  }

  void refresh();
  // Also fires on coming back to a page that the browser kept in memory.
  document.addEventListener("visibilitychange", () => void (document.hidden || refresh()));
  return refresh;
}
