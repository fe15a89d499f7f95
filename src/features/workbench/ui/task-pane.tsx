import type { JSX } from "preact";
import { fetchPart } from "../../../course/fetch-exercise.ts";
import { LoadFailure } from "../../../components/load-failure.tsx";
import { useLoaded } from "../../../components/use-loaded.ts";
import "./task-pane.css";

/** An exercise's task and examples, fetched on demand. Give it a new `key` when `id` changes. */
export function TaskPane({ id, withHints }: { id: string; withHints: boolean }): JSX.Element {
  const parts = withHints ? (["task", "hints"] as const) : (["task"] as const);
  const loaded = useLoaded(() => Promise.all(parts.map((part) => fetchPart(id, part))));
  if (loaded.status === "loading") return <p>Loading the task…</p>;
  if (loaded.status === "failed") return <LoadFailure what="The task" {...loaded} />;
  // The site's own build wrote this HTML; none of it comes from a link or a file.
  return <div class="task-pane" dangerouslySetInnerHTML={{ __html: loaded.value.join("") }} />;
}
