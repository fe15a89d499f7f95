import type { JSX } from "preact";

interface Props {
  what: string;
  message: string;
  retry(): void;
}

export function LoadFailure({ what, message, retry }: Props): JSX.Element {
  return (
    <div class="workbench-notice" role="alert">
      <p>
        <strong>{what} did not load.</strong> {message}
      </p>
      <button type="button" class="button" onClick={retry}>
        Try again
      </button>
    </div>
  );
}
