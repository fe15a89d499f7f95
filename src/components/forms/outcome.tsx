import type { JSX } from "preact";
import { messageOf } from "../../shared/message-of.ts";

/** What came of loading a file or a link. */
export interface Outcome {
  notes?: string[];
  problem?: string;
}

export function refusal(what: string, error: unknown): Outcome {
  const cause = messageOf(error);
  return { problem: `${what} was not loaded, and nothing has changed. ${cause}` };
}

export function OutcomeNotice({ notes = [], problem }: Outcome): JSX.Element {
  return (
    <>
      <div role="status" class="hw-notice">
        {notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </div>
      {problem && (
        <p role="alert" class="hw-notice hw-problem">
          {problem}
        </p>
      )}
    </>
  );
}
