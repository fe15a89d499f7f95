import type { JSX } from "preact";
import type { OpenDraft } from "../../../storage/open-draft.ts";
import "./attempts.css";
import { CodeBlock } from "../../../components/code-block.tsx";
import { TIME } from "../../../components/draft/earlier-versions.tsx";

const VERDICTS = new Map([
  ["passed", "Passed"],
  ["failed", "Failed"],
  ["compile-error", "Did not compile"],
  ["timeout", "Ran out of time"],
  ["crashed", "Crashed"],
]);

/** Past runs, newest first. Restoring one shelves the code that it replaces. */
export function Attempts({
  draft,
  revision,
}: {
  draft: OpenDraft;
  revision: string;
}): JSX.Element | null {
  const { source, work } = draft.state;
  if (!work.attempts?.length) return null;
  return (
    <details class="workbench-attempts">
      <summary>Attempts ({work.attempts.length})</summary>
      {work.attempts.toReversed().map((attempt) => (
        <details key={attempt.verdict + attempt.source}>
          <summary>
            <strong>{VERDICTS.get(attempt.verdict) ?? attempt.verdict}</strong>,{" "}
            {TIME.format(attempt.at)}
            {attempt.revision !== revision && ", on an earlier version of this exercise"}
          </summary>
          <div>
            {attempt.failedLaws.length > 0 && <p>Broke: {attempt.failedLaws.join("; ")}</p>}
            <CodeBlock label={`Code run on ${TIME.format(attempt.at)}`} code={attempt.source} />
            {/* Not `disabled`, which would drop the focus as soon as it was pressed. */}
            <button
              type="button"
              class="button"
              aria-disabled={attempt.source === source}
              onClick={() => attempt.source !== source && draft.restore(attempt)}
            >
              {attempt.source === source ? "Now in the editor" : "Restore this attempt"}
            </button>
          </div>
        </details>
      ))}
    </details>
  );
}
