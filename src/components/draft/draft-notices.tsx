import type { JSX } from "preact";
import type { OpenDraft } from "../../storage/open-draft.ts";
import { CodeBlock } from "../code-block.tsx";
import { downloadText } from "../download-text.ts";

interface Props {
  draft: OpenDraft;
  fileName: string;
}

/** Says when the draft cannot be saved, or has a rival from another tab. */
export function DraftNotices({ draft, fileName }: Props): JSX.Element {
  const { source, error, work } = draft.state;
  const rival = work.shelved.findLast(
    (text) => text.reason === "conflict" && text.source !== source,
  );
  return (
    <>
      {error && (
        <div class="workbench-notice">
          <p role="alert">
            {error.message} You can still run your code. Download it to keep a copy.
          </p>
          <button type="button" class="button" onClick={() => downloadText(fileName, source)}>
            Download your code
          </button>
        </div>
      )}
      {rival && (
        <div class="workbench-notice">
          <p role="alert">
            <strong>Another tab saved different code here.</strong> Choose the version to carry on
            with. The other one stays under “Earlier versions”.
          </p>
          <CodeBlock label="The other version" code={rival.source} />
          <button type="button" class="button" onClick={() => draft.decline(rival)}>
            Keep the code in the editor
          </button>
          <button type="button" class="button" onClick={() => draft.restore(rival)}>
            Use the other version
          </button>
        </div>
      )}
    </>
  );
}
