import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  code: string;
  /** What the button copies, if that is more than is shown. */
  copied?: string;
}

/** Shows code or output as plain text, with a button that copies it. */
export function CodeBlock({ label, code, copied = code }: Props): JSX.Element {
  const block = useRef<HTMLPreElement>(null);
  const [outcome, setOutcome] = useState<string>();

  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 2_000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(copied);
      setOutcome("Copied");
    } catch {
      // A page served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(block.current!);
      setOutcome("Selected: copy it yourself");
    }
  }

  return (
    <figure class="workbench-code" aria-label={label}>
      <figcaption>
        {label}
        <button type="button" aria-live="polite" onClick={() => void copy()}>
          {outcome ?? "Copy"}
        </button>
      </figcaption>
      <pre ref={block} tabIndex={0}>
        {code}
      </pre>
    </figure>
  );
}
