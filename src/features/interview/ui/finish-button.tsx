import type { JSX } from "preact";
import { useRef } from "preact/hooks";

export function FinishButton({ onFinish }: { onFinish(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button type="button" class="button" onClick={() => dialog.current?.showModal()}>
        Finish
      </button>
      <dialog ref={dialog} class="hw-card mock-dialog" aria-label="Finish the mock interview?">
        <p>Finish now? The debrief shows the answers, so you cannot come back to the questions.</p>
        <form method="dialog" class="hw-actions">
          <button class="button">Carry on</button>
          <button class="button button-primary" onClick={onFinish} type="button">
            See the debrief
          </button>
        </form>
      </dialog>
    </>
  );
}
