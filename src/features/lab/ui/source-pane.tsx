import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { colourSource } from "../colour-source.ts";
import { keepInView } from "./keep-in-view.ts";

export function SourcePane({ source, line }: { source: string; line?: number }): JSX.Element {
  const pane = useRef<HTMLDivElement>(null);
  const lines = useMemo(
    () =>
      colourSource(source).map((spans) => (
        <code>
          {spans.map(({ text, colour }) =>
            colour ? (
              <span style={{ color: `var(--astro-code-token-${colour})` }}>{text}</span>
            ) : (
              text
            ),
          )}
        </code>
      )),
    [source],
  );
  useLayoutEffect(() => keepInView(pane.current, "[aria-current]"), [line]);

  return (
    <div class="lab-source" ref={pane} tabIndex={0} role="group" aria-label="The program">
      {lines.map((code, index) => (
        <div data-line={index + 1} aria-current={index + 1 === line ? "step" : undefined}>
          {code}
        </div>
      ))}
    </div>
  );
}
