import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Task } from "../task.ts";
import type { OpenDraft } from "../../../storage/open-draft.ts";
import { saveOnLeaving } from "../../../storage/save-on-leaving.ts";
import { warmUp } from "../../../runner/browser/index.ts";
import type { CodeEditor } from "../../../components/editor/code-editor.ts";
import { Editor } from "../../../components/editor/editor.tsx";
import { DraftNotices } from "../../../components/draft/draft-notices.tsx";
import { EarlierVersions } from "../../../components/draft/earlier-versions.tsx";
import { Toolbar } from "../../../components/draft/toolbar.tsx";
import { useObservable } from "../../../components/use-observable.ts";
import "../../../components/draft/workbench.css";
import { LiveOutput } from "./live-output.tsx";
import { LiveRun } from "./live-run.ts";

export interface LiveEditorOptions {
  id: string;
  starter: string;
  /** By default the code is run as a program, for its output. */
  task?: Task;
}

export function LiveEditor(props: LiveEditorOptions & { draft: OpenDraft }): JSX.Element {
  const { id, starter, task, draft } = props;
  const live = useMemo(() => new LiveRun(task), [task]);
  const { source } = useObservable(draft);
  const { run } = useObservable(live);
  const [loaded, setLoaded] = useState(0);
  const editor = useRef<CodeEditor>();

  useLayoutEffect(() => saveOnLeaving(draft), [draft]);
  // A run loads the compiler again, and reports the failure if there still is one.
  useLayoutEffect(() => void warmUp(setLoaded).catch(() => setLoaded(1)), []);

  function start(): void {
    void draft.save();
    void live.start(draft.state.source);
  }

  const isCurrent = run.phase === "finished" && run.source === source;
  return (
    <div class="example-live">
      <DraftNotices draft={draft} fileName={`${id.replace("/", "-")}.ts`} />
      <Editor
        label="Your copy"
        value={source}
        markedLine={isCurrent ? run.result.location?.line : undefined}
        onChange={(text) => draft.edit(text)}
        onRun={start}
        onReady={(ready) => {
          editor.current = ready;
          ready.focus();
        }}
      />
      <Toolbar
        draft={draft}
        starter={starter}
        running={run.phase === "running"}
        solutionShown={false}
        onRun={start}
        onStop={() => live.stop()}
      />
      {loaded < 1 && (
        <label class="workbench-progress">
          Loading the compiler <progress value={loaded} />
        </label>
      )}
      <LiveOutput run={run} source={source} goTo={(place) => editor.current?.goTo(place)} />
      <EarlierVersions draft={draft} />
    </div>
  );
}
