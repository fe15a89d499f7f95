import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { downloadText } from "../../../components/download-text.ts";
import type * as Actions from "./transfer-actions.ts";

export function Transfer({ onImport }: { onImport(): Promise<void> }): JSX.Element {
  const [notice, setNotice] = useState<Actions.Notice>({});

  async function perform(
    status: string,
    act: (actions: typeof Actions) => Promise<Actions.Notice>,
  ): Promise<void> {
    setNotice({ status });
    try {
      setNotice(await act(await import("./transfer-actions.ts")));
    } catch (error) {
      setNotice({ problems: [`That did not work: ${(error as Error).message}`] });
    }
  }

  function importChosen(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would do nothing.
    input.value = "";
    if (file) void perform("Importing…", ({ load }) => load(file).finally(onImport));
  }

  return (
    <>
      <div class="progress-actions">
        <button
          type="button"
          class="button"
          onClick={() => void perform("Exporting…", ({ save }) => save())}
        >
          Export everything
        </button>
        <label class="button progress-file">
          Import a file
          <input
            type="file"
            class="visually-hidden"
            onChange={({ currentTarget }) => importChosen(currentTarget)}
          />
        </label>
      </div>
      <p class="progress-notice" role="status">
        {notice.status}
      </p>
      <div class="progress-notice progress-warning" role="alert">
        {notice.problems?.map((problem) => (
          <p key={problem}>{problem}</p>
        ))}
      </div>
      {notice.files?.map(({ name, text }) => (
        <button
          key={name}
          type="button"
          class="button progress-part"
          onClick={() => downloadText(name, text)}
        >
          Save {name}
        </button>
      ))}
    </>
  );
}
