import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ExercisePayload } from "../../../course/exercise-payload.ts";
import type { OpenDraft } from "../../../storage/open-draft.ts";
import { saveOnLeaving } from "../../../storage/save-on-leaving.ts";
import type { CodeEditor } from "../../../components/editor/code-editor.ts";
import { Editor } from "../../../components/editor/editor.tsx";
import { Attempts } from "./attempts.tsx";
import { CompilerProgress } from "./compiler-progress.tsx";
import { faultLocation } from "../describe-run.ts";
import { DraftNotices } from "../../../components/draft/draft-notices.tsx";
import { EarlierVersions } from "../../../components/draft/earlier-versions.tsx";
import { ResultPanel } from "./result-panel.tsx";
import { RunController } from "../run-controller.ts";
import { SolutionPane } from "./solution-pane.tsx";
import { Toolbar } from "../../../components/draft/toolbar.tsx";
import { useObservable } from "../../../components/use-observable.ts";
import type { WorkbenchProps } from "./workbench-props.ts";

type Props = WorkbenchProps & { exercise: ExercisePayload; draft: OpenDraft };

export function Workspace(props: Props): JSX.Element {
  const { exercise, draft, lessonHref, lessonTitle, offerSolution = true } = props;
  const controller = useMemo(() => new RunController(exercise, draft), [exercise, draft]);
  const { source, work } = useObservable(draft);
  const { run, compiler } = useObservable(controller);
  const [solutionShown, setSolutionShown] = useState(false);
  const editor = useRef<CodeEditor>();
  const panel = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => saveOnLeaving(draft), [draft]);
  useLayoutEffect(() => {
    void controller.warmUp();
    return () => controller.stop();
  }, [controller]);

  function startRun(): void {
    // Preact redraws a moment later; the old verdict must not outlive the press.
    panel.current?.removeAttribute("data-verdict");
    void controller.run(props.onReport);
  }

  const verdictIsCurrent = run.phase === "finished" && run.source === source;
  return (
    <>
      <DraftNotices draft={draft} fileName={`${exercise.id}.ts`} />
      <div class="workbench-panes" data-with-solution={solutionShown ? "" : undefined}>
        <div class="workbench-card">
          <Editor
            label="Your code"
            value={source}
            markedLine={verdictIsCurrent ? faultLocation(run.report)?.line : undefined}
            onChange={(text) => draft.edit(text)}
            onRun={startRun}
            onReady={(ready) => {
              editor.current = ready;
              if (props.focusEditor) ready.focus();
            }}
          />
          <Toolbar
            draft={draft}
            starter={exercise.starter}
            running={run.phase === "running"}
            onRun={startRun}
            onStop={() => controller.stop()}
            solutionShown={solutionShown}
            onToggleSolution={offerSolution ? () => setSolutionShown(!solutionShown) : undefined}
          />
        </div>
        {solutionShown && <SolutionPane id={exercise.id} />}
        <div class="workbench-outcome">
          <CompilerProgress compiler={compiler} retry={() => void controller.warmUp()} />
          <ResultPanel
            panelRef={panel}
            run={run}
            exercise={exercise}
            source={source}
            pass={work.pass}
            links={{
              lessonHref,
              lessonTitle,
              unaided: props.unaided,
              goTo: (location) => editor.current?.goTo(location),
            }}
          />
          <Attempts draft={draft} revision={exercise.revision} />
          <EarlierVersions draft={draft} />
        </div>
      </div>
    </>
  );
}
