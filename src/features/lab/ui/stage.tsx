import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Frame } from "../frame.ts";
import { describeStructure } from "../structure-text.ts";
import { plural } from "../../../shared/plural.ts";
import { keepInView } from "./keep-in-view.ts";
import { TableDrawing } from "./table-drawing.tsx";
import { TreeDrawing } from "./tree-drawing.tsx";

/** The collection of one step: its name, its drawing, and the same in words. */
export function Stage({ frame, isLive }: { frame: Frame; isLive?: boolean }): JSX.Element {
  const { snapshot, name, highlight } = frame;
  const pane = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => keepInView(pane.current, "[data-active]", "[data-state=chosen]"), [frame]);
  if (!snapshot) return <p class="lab-stage lab-placeholder">There is no map or set yet.</p>;

  const { shape, kind, size } = snapshot;
  const summary = `${kind} of ${plural(size, "entry", "entries")}`;
  return (
    <div class="lab-stage">
      <p class="lab-stage-heading">
        <span>
          {name && <code>{name}</code>} {kind} · size {size}
        </span>
        {shape.type === "table" ? (
          <span>
            {plural(shape.capacity, "bucket")} · grows past {shape.threshold}
          </span>
        ) : (
          <span class="lab-legend" aria-hidden="true">
            <i data-colour="black" /> black <i data-colour="red" /> red
          </span>
        )}
      </p>
      {isLive && shape.type === "table" && <Lookup {...frame.lookup} />}
      <div
        class="lab-drawing"
        ref={pane}
        tabIndex={0}
        role="img"
        aria-label={`${summary}. The same is given as text below.`}
      >
        {shape.type === "table" ? (
          <TableDrawing key={snapshot.collection} shape={shape} highlight={highlight} />
        ) : (
          <TreeDrawing key={snapshot.collection} shape={shape} highlight={highlight} />
        )}
      </div>
      <details class="lab-text">
        <summary>The drawing as text</summary>
        <ul>
          {describeStructure(snapshot).map((line) => (
            <li>{line}</li>
          ))}
        </ul>
      </details>
    </div>
  );
}

function Lookup({ hashCode, hash, index }: Frame["lookup"]): JSX.Element {
  return (
    <dl class="lab-lookup">
      {Object.entries({ "Hash code": hashCode, Spread: hash, Bucket: index }).map(
        ([term, value]) => (
          <div data-known={value === undefined ? undefined : ""}>
            <dt>{term}</dt>
            <dd>{value ?? "–"}</dd>
          </div>
        ),
      )}
    </dl>
  );
}
