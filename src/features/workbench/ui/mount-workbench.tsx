import { render } from "preact";
import { ExerciseWorkbench } from "./exercise-workbench.tsx";
import type { WorkbenchProps } from "./workbench-props.ts";

/** Replaces the host's content with a workbench. Returns the function that saves and removes it. */
export function mountWorkbench(host: HTMLElement, props: WorkbenchProps): () => void {
  host.replaceChildren();
  render(<ExerciseWorkbench {...props} />, host);
  return () => render(null, host);
}
