import type { Report } from "../../../runner/report/report.ts";

export interface WorkbenchProps {
  id: string;
  lessonHref: string;
  lessonTitle: string;
  /** Drafts in different scopes are kept apart. "practice" by default. */
  scope?: string;
  /** True by default. */
  offerSolution?: boolean;
  /** Leaves likely causes, the lesson and the lab out of a failure. */
  unaided?: boolean;
  /** Moves the focus into the editor once it has loaded. */
  focusEditor?: boolean;
  /** Called with each verdict that the learner is shown, and the source that earned it. */
  onReport?(report: Report, source: string): void;
}
