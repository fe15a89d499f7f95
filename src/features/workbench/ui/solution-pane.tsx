import type { JSX } from "preact";
import { fetchSolution } from "../../../course/fetch-exercise.ts";
import { LoadFailure } from "../../../components/load-failure.tsx";
import { useLoaded } from "../../../components/use-loaded.ts";

export function SolutionPane({ id }: { id: string }): JSX.Element {
  const loaded = useLoaded(() => fetchSolution(id));
  return (
    <section class="workbench-card workbench-solution" aria-label="Solution">
      <div class="code-editor-caption">
        <strong>Solution</strong>
      </div>
      <div class="workbench-solution-body">
        {loaded.status === "loading" && <p class="workbench-muted">Loading the solution…</p>}
        {loaded.status === "failed" && <LoadFailure what="The solution" {...loaded} />}
        {loaded.status === "ready" &&
          (loaded.value === undefined ? (
            <p role="status">
              The solution to this exercise was left out of this copy of the site.
            </p>
          ) : (
            // The site's own build wrote this HTML; none of it comes from a learner.
            <div dangerouslySetInnerHTML={{ __html: loaded.value }} />
          ))}
      </div>
    </section>
  );
}
