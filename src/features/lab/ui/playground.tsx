import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { LabSession, LabState } from "../lab-session.ts";
import { PRESETS } from "../presets.ts";
import { warmUp } from "../../../runner/browser/index.ts";
import { Editor } from "../../../components/editor/editor.tsx";
import { DraftNotices } from "../../../components/draft/draft-notices.tsx";
import { EarlierVersions } from "../../../components/draft/earlier-versions.tsx";
import { useObservable } from "../../../components/use-observable.ts";
import "../../../components/draft/workbench.css";
import { CopyLink } from "./copy-link.tsx";
import { Viewer } from "./viewer.tsx";

export function Playground({ session }: { session: LabSession }): JSX.Element {
  const { draft } = session;
  const { visitor, recording, recordings, phase, error } = useObservable(session);
  const { work, unsaved, error: storageError } = useObservable(draft);
  const { source } = session;
  const [loaded, setLoaded] = useState(0);
  const outcome = useRef<HTMLDivElement>(null);
  const isCurrent = recording?.source === source;
  const isShared = visitor !== undefined && visitor.presetId === undefined;

  // A run loads the compiler again, and reports the failure if there still is one.
  useLayoutEffect(() => void warmUp(setLoaded).catch(() => setLoaded(1)), []);

  async function run(): Promise<void> {
    await session.run();
    // On a phone the viewer is below the editor.
    const top = outcome.current?.getBoundingClientRect().top ?? 0;
    if (session.state.phase === "idle" && top > innerHeight / 2) outcome.current?.scrollIntoView();
  }

  return (
    <div class="workbench">
      <div class="lab-presets" role="group" aria-label="Programs">
        {work.draft && (
          <button
            type="button"
            aria-pressed={!visitor}
            onClick={() => visitor && session.showDraft()}
          >
            Your draft
          </button>
        )}
        {PRESETS.map((preset) => (
          <button
            key={preset.id}
            type="button"
            aria-pressed={visitor?.presetId === preset.id}
            onClick={() => void session.showPreset(preset)}
          >
            {preset.title}
          </button>
        ))}
      </div>
      {error && (
        <p class="workbench-notice" role="alert">
          {error}
        </p>
      )}
      {isShared && !isCurrent && (
        <p class="workbench-notice">
          This program came in a link, and has not been run. Read it, then press Run.
        </p>
      )}
      <DraftNotices draft={draft} fileName="lab.ts" />
      <div class="lab-columns">
        <div class="workbench-outcome">
          <div class="workbench-card">
            <Editor
              label="Your code"
              value={source}
              markedLine={isCurrent ? recording.problemLocation?.line : undefined}
              onChange={(text) => session.edit(text)}
              onRun={() => void run()}
            />
            <div class="lab-toolbar">
              <button
                type="button"
                class="button button-primary"
                aria-keyshortcuts="Control+Enter Meta+Enter"
                onClick={() => void run()}
              >
                Run
              </button>
              <button
                type="button"
                class="button"
                aria-disabled={phase !== "running"}
                onClick={() => session.stop()}
              >
                Stop
              </button>
              <CopyLink source={source} />
              {!visitor && work.draft && (
                <span>{storageError ? "Not saved" : unsaved ? "Saving…" : "Saved"}</span>
              )}
            </div>
          </div>
          {loaded < 1 && (
            <label class="workbench-progress">
              Loading the compiler <progress value={loaded} />
            </label>
          )}
          {visitor && work.draft && (
            <p class="lab-aside">
              Your draft is kept. If you edit this program, the draft moves to “Earlier versions”.
            </p>
          )}
          {!visitor && <EarlierVersions draft={draft} />}
        </div>
        <div class="lab-card" ref={outcome} data-phase={phase}>
          <p class="lab-title" role="status">
            {describe(session.state, isCurrent)}
          </p>
          {recording ? (
            <Viewer key={recordings} recording={recording} />
          ) : (
            <p class="lab-placeholder">Press Run to watch the program’s maps and sets.</p>
          )}
        </div>
      </div>
    </div>
  );
}

function describe({ phase, recording }: LabState, isCurrent: boolean): string {
  if (phase !== "idle") return phase === "running" ? "Running…" : "Stopped";
  if (!recording) return "Not run yet";
  if (!isCurrent) return "The code has changed since this run. Run it again.";
  return recording.problem
    ? "The run ended with an error."
    : "Step through the run with the buttons, or the left and right arrow keys.";
}
