import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TestResult } from "../../../runner/report/report.ts";
import { canReplay, replayProgram } from "../../lab/replay-program.ts";
import { ReplayDialog } from "../../lab/ui/replay-dialog.tsx";

/** The source that earned a report, which the editor may since have left behind. */
export interface Graded {
  source: string;
  seed: number;
}

export function WatchInLab({
  test,
  graded,
}: {
  test: TestResult;
  graded: Graded;
}): JSX.Element | null {
  const [isOpen, setIsOpen] = useState(false);
  if (!canReplay(test)) return null;
  return (
    <>
      <button type="button" class="button" aria-haspopup="dialog" onClick={() => setIsOpen(true)}>
        Watch it in the lab
      </button>
      {isOpen && (
        <ReplayDialog
          title={test.name}
          program={replayProgram(graded.source, test)}
          seed={graded.seed}
          onClose={() => setIsOpen(false)}
        />
      )}
    </>
  );
}
