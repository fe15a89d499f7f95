import { UnreachableError } from "../download-release.ts";
import { describeFailure, removeCopy, store, updateCopy } from "../manage-copy.ts";
import { TAB_RELEASE } from "../manifest.ts";

/** Keeps the offline copy up to date, and says when this tab has fallen behind it. */
export function watchReleases(notice: HTMLElement): void {
  notice.setAttribute("role", "status");

  function show(message: string, label: string, prepare?: () => Promise<void>): void {
    if (notice.firstChild?.textContent === message) return;
    const button = document.createElement("button");
    button.className = "button";
    button.textContent = label;
    button.addEventListener("click", async () => {
      await prepare?.();
      location.reload();
    });
    notice.replaceChildren(message, button);
  }

  async function check(): Promise<void> {
    if (document.hidden) return;
    try {
      await updateCopy();
    } catch (error) {
      if (!(error instanceof UnreachableError)) {
        const message = `Your offline copy could not be updated. ${describeFailure(error)}`;
        return show(message, "Remove the copy and reload", removeCopy);
      }
    }
    const current = await store.current();
    const own = current && (await (await fetch(store.base + TAB_RELEASE)).text());
    if (own && own !== current) {
      show("A new release of the course is ready. Your saved work is kept.", "Reload");
    } else {
      notice.replaceChildren();
    }
  }

  document.addEventListener("visibilitychange", check);
  window.addEventListener("online", check);
  void check();
}
