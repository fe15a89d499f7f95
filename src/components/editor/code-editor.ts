import type { Location } from "../../runner/report/location.ts";

export interface EditorOptions {
  value: string;
  /** The editor's accessible name. */
  label: string;
  /** Called for the learner's edits, and not for setValue. */
  onChange(value: string): void;
}

/** What a page needs of an editor, whether Monaco or a plain text area. */
export interface CodeEditor {
  readonly kind: "monaco" | "plain";
  getValue(): string;
  setValue(value: string): void;
  /** Marks the line where a run went wrong, or clears the mark. */
  markLine(line: number | undefined): void;
  focus(): void;
  goTo(location: Location): void;
  dispose(): void;
}

export type CreateEditor = (host: HTMLElement, options: EditorOptions) => CodeEditor;
