import { render } from "preact";
import { OpenDraft } from "../../../storage/open-draft.ts";
import { LiveEditor, type LiveEditorOptions } from "./live-editor.tsx";

/** Opens the reader's saved copy of an example, or else the example, in an editor. */
export async function mountLiveEditor(
  host: HTMLElement,
  options: LiveEditorOptions,
): Promise<void> {
  const key = { scope: "example", exerciseId: options.id };
  const draft = await OpenDraft.open({ key, starter: options.starter });
  render(<LiveEditor {...options} draft={draft} />, host);
}
