import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Step } from "../../../runner/report/trace.ts";
import { frameAt, nextOperation } from "../frame.ts";
import type { Recording } from "../record-program.ts";
import { describeStep } from "../sentences.ts";
import { Controls } from "./controls.tsx";
import "./drawing.css";
import { SourcePane } from "./source-pane.tsx";
import { Stage } from "./stage.tsx";
import { usePlayer } from "./use-player.ts";
import "./viewer.css";

interface Props {
  /** Give the viewer a new key along with a new recording. */
  recording: Recording;
  takeFocus?: boolean;
}

/** Steps through a recording. It needs neither the editor nor the compiler. */
export function Viewer({ recording, takeFocus }: Props): JSX.Element {
  const player = usePlayer(recording.steps.length);
  const frame = useMemo(() => frameAt(recording, player.position), [recording, player.position]);
  const root = useRef<HTMLDivElement>(null);
  const console = useRef<HTMLPreElement>(null);
  const { fact, location, printed } = frame.step;

  useLayoutEffect(() => {
    if (takeFocus) root.current?.querySelector<HTMLElement>(".lab-forward")?.focus();
  }, []);
  useLayoutEffect(() => console.current?.scrollTo(0, console.current.scrollHeight), [printed]);

  function onKeyDown(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const usesArrows = target.matches("input") || target.scrollWidth > target.clientWidth + 1;
    if (usesArrows || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const { last } = player;
    const distance = { ArrowLeft: -1, ArrowRight: 1, Home: -last, End: last }[event.key];
    if (distance === undefined) return;
    event.preventDefault();
    player.move(distance);
  }

  return (
    <div
      class="lab-viewer"
      ref={root}
      role="group"
      aria-label="Step through the run"
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      {recording.problem && (
        <p class="lab-notice" data-problem>
          <strong>
            Ends with an error
            {recording.problemLocation && ` on line ${recording.problemLocation.line}`}.
          </strong>{" "}
          {recording.problem}
        </p>
      )}
      {recording.notices.map((notice) => (
        <p class="lab-notice">{notice}</p>
      ))}
      <Controls player={player} nextOperation={nextOperation(recording, player.position)} />
      <p class="lab-sentence" data-step={fact.type} aria-live="polite" aria-atomic="true">
        <span class="lab-place">
          {placeOf(frame.step)}
          {frame.call && ` · ${frame.call.operation}`}{" "}
        </span>
        {describeStep(frame, recording).map((part) =>
          typeof part === "string" ? part : <code>{part.code}</code>,
        )}
      </p>
      <div class="lab-panes">
        <SourcePane source={recording.source} line={location?.line} />
        <Stage frame={frame} isLive />
        <div class="lab-console">
          <p>Output so far</p>
          <pre ref={console} tabIndex={0}>
            {recording.output.slice(0, printed).trimEnd()}
          </pre>
        </div>
      </div>
    </div>
  );
}

function placeOf({ fact: { type }, location, depth }: Step): string {
  const line = location?.line;
  if (line === undefined) return type === "finish" || type === "changed" ? "The end" : "A callback";
  // An assignment to a key is noticed only at the next operation or print.
  return type === "changed" && depth === 0 ? `Before line ${line}` : `Line ${line}`;
}
