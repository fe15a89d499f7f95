import { render } from "preact";
import { LabSession } from "../lab-session.ts";
import { PRESETS } from "../presets.ts";
import { OpenDraft } from "../../../storage/open-draft.ts";
import { saveOnLeaving } from "../../../storage/save-on-leaving.ts";
import { fetchRecording } from "./fetch-recording.ts";
import { Playground } from "./playground.tsx";
import { recordInBrowser } from "./record-in-browser.ts";

/** Opens the program in the address if there is one, or else the draft, or else the first preset. */
export async function mountPlayground(host: HTMLElement, starter: string): Promise<void> {
  const draft = await OpenDraft.open({ key: { scope: "lab", exerciseId: "playground" }, starter });
  saveOnLeaving(draft);
  const session = new LabSession(draft, { record: recordInBrowser, fetchRecording });
  const isLink = await session.showLink(location.hash);
  if (!isLink && draft.state.source === starter) await session.showPreset(PRESETS[0]!);

  addEventListener("hashchange", () => void session.showLink(location.hash));
  let shown = session.state.visitor;
  // Once the editor has moved on from a link, a reload must not bring the link back.
  session.subscribe(() => {
    const { visitor } = session.state;
    if (visitor !== shown && (!visitor || visitor.presetId)) {
      history.replaceState(null, "", location.pathname + location.search);
    }
    shown = visitor;
  });

  host.replaceChildren();
  render(<Playground session={session} />, host);
}
