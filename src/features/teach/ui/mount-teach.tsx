import { render } from "preact";
import { AssignmentEditor } from "../assignment-editor.ts";
import { createHomeworkStore } from "../../homework/homework-store.ts";
import { TeachApp } from "./teach-app.tsx";

export function mountTeach(host: HTMLElement): void {
  const { catalogue, readyMade } = JSON.parse(host.dataset.course!);
  const editor = new AssignmentEditor(createHomeworkStore(), catalogue, readyMade);
  addEventListener("storage", () => editor.refresh());
  host.replaceChildren();
  render(<TeachApp editor={editor} />, host);
}
