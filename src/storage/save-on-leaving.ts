import type { OpenDraft } from "./open-draft.ts";

/**
 * Saves when the page is hidden, and has the browser ask before closing a page whose last edit is
 * stored nowhere. Returns the function that saves once more and stops watching.
 */
export function saveOnLeaving(draft: OpenDraft): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  document.addEventListener("visibilitychange", () => void draft.save(), { signal });
  window.addEventListener(
    "beforeunload",
    (event) => {
      void draft.save();
      if (draft.state.atRisk) event.preventDefault();
    },
    { signal },
  );
  return () => {
    watching.abort();
    void draft.save();
  };
}
