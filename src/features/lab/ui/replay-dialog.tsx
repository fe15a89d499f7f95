import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useLoaded } from "../../../components/use-loaded.ts";
import { labLink } from "./lab-link.ts";
import { recordInBrowser } from "./record-in-browser.ts";
import { Viewer } from "./viewer.tsx";

export interface ReplayProps {
  title: string;
  program: string;
  seed: number;
  onClose(): void;
}

/** Runs a failure's program, and shows the viewer over the page. */
export function ReplayDialog({ title, program, seed, onClose }: ReplayProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const running = useMemo(() => new AbortController(), []);
  const recording = useLoaded(() => recordInBrowser(program, running.signal, seed));
  const link = useLoaded(() => labLink(program));

  useLayoutEffect(() => {
    dialog.current?.showModal();
    return () => running.abort();
  }, []);

  return (
    <dialog class="lab-card lab-dialog" ref={dialog} aria-label={`Lab: ${title}`} onClose={onClose}>
      <div class="lab-title">
        <span>
          <strong>Lab</strong> {title}
        </span>
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {recording.status === "ready" ? (
        <Viewer recording={recording.value} takeFocus />
      ) : (
        <p class="lab-placeholder" role="status">
          {recording.status === "loading"
            ? "Running your code…"
            : `The sandbox did not load. ${recording.message}`}
        </p>
      )}
      <div class="lab-footer">
        Your code as it was graded, followed by the counterexample.
        {link.status === "ready" && (
          <a href={link.value} target="_blank">
            Edit in the lab (new tab)
          </a>
        )}
      </div>
    </dialog>
  );
}
