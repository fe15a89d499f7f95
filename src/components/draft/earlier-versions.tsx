import type { JSX } from "preact";
import type { OpenDraft } from "../../storage/open-draft.ts";
import { CodeBlock } from "../code-block.tsx";

export const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const REASONS = new Map([
  ["reset", "Before a reset"],
  ["imported", "Kept by an import"],
]);

/** The texts that a reset, an import or a choice between two tabs put aside. */
export function EarlierVersions({ draft }: { draft: OpenDraft }): JSX.Element | null {
  const { source, work } = draft.state;
  const versions = work.shelved
    .filter((text) => text.reason !== "conflict" && text.source !== source)
    .reverse();
  if (versions.length === 0) return null;
  return (
    <details class="workbench-earlier">
      <summary>Earlier versions ({versions.length})</summary>
      {versions.map((text) => (
        <div key={text.source}>
          <CodeBlock
            label={`${REASONS.get(text.reason) ?? "Put aside"}, ${TIME.format(text.at)}`}
            code={text.source}
          />
          <button type="button" class="button" onClick={() => draft.restore(text)}>
            Restore this version
          </button>
        </div>
      ))}
    </details>
  );
}
