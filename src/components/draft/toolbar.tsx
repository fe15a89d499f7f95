import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { DraftState, OpenDraft } from "../../storage/open-draft.ts";

interface Props {
  draft: OpenDraft;
  starter: string;
  running: boolean;
  solutionShown: boolean;
  onRun(): void;
  onStop(): void;
  onToggleSolution?(): void;
}

const RUN_KEYS = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘ Enter" : "Ctrl+Enter";

export function Toolbar(props: Props): JSX.Element {
  const { draft, starter, running, solutionShown, onToggleSolution } = props;
  const runButton = useRef<HTMLButtonElement>(null);
  const untouched = draft.state.source === starter;
  const lastShelved = draft.state.work.shelved.at(-1);
  const beforeReset = untouched && lastShelved?.reason === "reset" ? lastShelved : undefined;

  return (
    <div class="workbench-toolbar">
      <button
        type="button"
        class="button button-primary"
        ref={runButton}
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={props.onRun}
      >
        Run
        <span class="workbench-shortcut" aria-hidden="true">
          {RUN_KEYS}
        </span>
      </button>
      <button
        type="button"
        class="button"
        disabled={!running}
        onClick={() => {
          props.onStop();
          runButton.current?.focus();
        }}
      >
        Stop
      </button>
      <span class="workbench-saved">{describeSaving(draft.state)}</span>
      <button
        type="button"
        class="button"
        disabled={untouched && !beforeReset}
        onClick={() => (beforeReset ? draft.restore(beforeReset) : draft.reset())}
      >
        {beforeReset ? "Undo reset" : "Reset"}
      </button>
      {onToggleSolution && (
        <button type="button" class="button" onClick={onToggleSolution}>
          {solutionShown ? "Hide solution" : "Show solution"}
        </button>
      )}
    </div>
  );
}

function describeSaving({ error, unsaved, work }: DraftState): string {
  if (error) return "Not saved";
  if (unsaved) return "Saving…";
  return work.draft ? "Saved" : "";
}
