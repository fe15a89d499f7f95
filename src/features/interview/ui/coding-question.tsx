import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { scopeOf } from "../mock-record.ts";
import { TaskPane } from "../../workbench/ui/task-pane.tsx";
import { LoadFailure } from "../../../components/load-failure.tsx";
import { useLoaded } from "../../../components/use-loaded.ts";
import type { Workspace } from "../../workbench/ui/workspace.tsx";
import type { QuestionProps } from "./mock-props.ts";
import { Notes } from "./notes.tsx";
import { latestDraft, openCode, type OpenCode } from "./open-code.ts";

export function CodingQuestion(props: QuestionProps): JSX.Element {
  const { mock, asked } = props;
  const loaded = useLoaded(async () => {
    const [code, { Workspace }] = await Promise.all([
      openCode(mock, asked.id),
      import("../../workbench/ui/workspace.tsx"),
    ]);
    return { ...code, View: Workspace };
  });

  return (
    <div class="mock-columns">
      <TaskPane id={asked.id} withHints={false} />
      <div class="hw-stack">
        <div class="workbench">
          {loaded.status === "loading" && <p class="workbench-muted">Loading the workbench…</p>}
          {loaded.status === "failed" && <LoadFailure what="The workbench" {...loaded} />}
          {loaded.status === "ready" && <MockWorkspace {...props} {...loaded.value} />}
        </div>
        <Notes {...props} label="Notes: your approach and its cost" />
      </div>
    </div>
  );
}

function MockWorkspace(props: QuestionProps & OpenCode & { View: typeof Workspace }): JSX.Element {
  const { book, mock, index, exercise, View } = props;
  const [{ draft, edition }, setOpen] = useState({ draft: props.draft, edition: 0 });

  // Coming back from another tab brings the code that was typed there.
  useEffect(() => {
    const catchUp = (): void =>
      void latestDraft(mock, exercise).then((latest) =>
        setOpen((open) =>
          latest === open.draft ? open : { draft: latest, edition: open.edition + 1 },
        ),
      );
    addEventListener("focus", catchUp);
    return () => removeEventListener("focus", catchUp);
  }, []);

  return (
    <View
      key={edition}
      id={exercise.id}
      scope={scopeOf(mock)}
      exercise={exercise}
      draft={draft}
      offerSolution={false}
      unaided
      lessonHref=""
      lessonTitle=""
      onReport={(report) => book.recordRun(mock.id, index, report)}
    />
  );
}
