import { render } from "preact";
import { fetchRecording } from "./fetch-recording.ts";
import { Viewer } from "./viewer.tsx";

/** Replaces the host's content with the viewer, once the example's trace has come. */
export async function mountViewer(host: HTMLElement, id: string): Promise<void> {
  const recording = await fetchRecording(id);
  host.replaceChildren();
  render(<Viewer recording={recording} takeFocus />, host);
}
