import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { OpenDraft } from "../../../storage/open-draft.ts";
import { loadEditor } from "../../../components/editor/load-editor.ts";
import { fetchExercise } from "../../../course/fetch-exercise.ts";
import { LoadFailure } from "../../../components/load-failure.tsx";
import { useLoaded } from "../../../components/use-loaded.ts";
import "../../../components/draft/workbench.css";
import type { WorkbenchProps } from "./workbench-props.ts";
import { Workspace } from "./workspace.tsx";

/** The editor, controls and results for one exercise. */
export function ExerciseWorkbench({ scope = "practice", ...props }: WorkbenchProps): JSX.Element {
  return <Loader key={JSON.stringify([scope, props.id])} scope={scope} {...props} />;
}

function Loader(props: WorkbenchProps & { scope: string }): JSX.Element {
  const { id, scope } = props;
  useEffect(() => void loadEditor(), []);
  const loaded = useLoaded(async () => {
    const exercise = await fetchExercise(id);
    const key = { scope, exerciseId: id };
    return { exercise, draft: await OpenDraft.open({ key, starter: exercise.starter }) };
  });

  return (
    <section class="workbench" aria-label={`Workbench for ${id}`}>
      {loaded.status === "loading" && <p class="workbench-muted">Loading the workbench…</p>}
      {loaded.status === "failed" && <LoadFailure what="The exercise" {...loaded} />}
      {loaded.status === "ready" && <Workspace {...props} {...loaded.value} />}
    </section>
  );
}
