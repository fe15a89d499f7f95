import type { JSX } from "preact";
import type { ChainItem, TableShape } from "../../../runner/report/trace.ts";
import type { Highlight } from "../frame.ts";
import { layOutTable } from "../table-layout.ts";

const MAX_OVERVIEW = 256;

interface Props {
  shape: TableShape;
  highlight: Highlight;
}

export function TableDrawing({ shape, highlight }: Props): JSX.Element {
  return (
    <div class="lab-table">
      {shape.capacity <= MAX_OVERVIEW && <Overview shape={shape} highlight={highlight} />}
      {layOutTable(shape, highlight.bucket).map(({ index, last, items }) => {
        const isChosen = index === highlight.bucket;
        const state = isChosen ? "chosen" : items.length > 0 ? "used" : "empty";
        return (
          <div key={index} class="lab-row" data-state={state}>
            <span class="lab-index">{last > index ? `${index}–${last}` : index}</span>
            <div class="lab-chain">
              {items.length === 0 && <span class="lab-nothing">empty</span>}
              {items.map((item) => (
                <Entry key={item.id} item={item} highlight={highlight} />
              ))}
            </div>
          </div>
        );
      })}
    </div>
  );
}

function Overview({ shape, highlight }: Props): JSX.Element {
  const used = new Set(shape.chains.map(({ index }) => index));
  return (
    <div class="lab-overview" data-dense={shape.capacity > 32 ? "" : undefined}>
      {Array.from({ length: shape.capacity }, (_, index) => (
        <span
          data-used={used.has(index) ? "" : undefined}
          data-chosen={index === highlight.bucket ? "" : undefined}
        >
          {shape.capacity <= 32 && index}
        </span>
      ))}
    </div>
  );
}

function Entry({ item, highlight }: { item: ChainItem; highlight: Highlight }): JSX.Element {
  const isActive = item.id === highlight.entryId;
  return (
    <div class="lab-link">
      <div
        class="lab-entry"
        data-active={isActive ? "" : undefined}
        data-stranded={item.stranded ? "" : undefined}
      >
        <code>{item.value === undefined ? item.key : `${item.key} → ${item.value}`}</code>
        <small>hash {item.hash}</small>
        {item.stranded && (
          <small class="lab-stranded">
            <strong>Stranded</strong>
            {item.presentHash !== undefined && `: now ${item.presentHash}`}
          </small>
        )}
        {isActive && highlight.badge && <span class="lab-badge">{highlight.badge}</span>}
      </div>
    </div>
  );
}
