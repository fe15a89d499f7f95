import type { JSX } from "preact";
import type { TreeShape } from "../../../runner/report/trace.ts";
import type { Highlight } from "../frame.ts";
import { layOutTree, LINE_HEIGHT, type PlacedNode } from "../tree-layout.ts";

/** A tree shrinks this far to fit, and then scrolls. */
const MIN_SCALE = 0.72;

interface Props {
  shape: TreeShape;
  highlight: Highlight;
}

export function TreeDrawing({ shape, highlight }: Props): JSX.Element {
  if (!shape.root) return <p class="lab-placeholder">The tree is empty.</p>;
  const { nodes, width, height } = layOutTree(shape.root);
  return (
    <svg
      class="lab-tree"
      aria-hidden="true"
      viewBox={`0 0 ${width} ${height}`}
      style={{ minWidth: `${width * MIN_SCALE}px`, maxWidth: `${width * 1.2}px` }}
    >
      <g>
        {nodes.map(({ item, x, y, parent = { x, y } }) => (
          <path
            key={item.id}
            d={`M${parent.x} ${parent.y}L${x} ${y}`}
            data-visited={highlight.visited.includes(item.id) ? "" : undefined}
          />
        ))}
      </g>
      {nodes.map((node) => (
        <Node key={node.item.id} node={node} highlight={highlight} />
      ))}
    </svg>
  );
}

function Node({ node, highlight }: { node: PlacedNode; highlight: Highlight }): JSX.Element {
  const { item, lines, x, y, width, height } = node;
  const isActive = item.id === highlight.entryId;
  const [left, top] = [-width / 2, -height / 2];
  const radius = item.colour === "red" ? 15 : 4;
  return (
    <g
      class="lab-node"
      data-colour={item.colour}
      data-active={isActive ? "" : undefined}
      style={{ transform: `translate(${x}px, ${y}px)` }}
    >
      {(isActive || item.stranded) && (
        <rect
          class={isActive ? "lab-ring" : "lab-ring lab-ring-stranded"}
          {...{ x: left - 4, y: top - 4, width: width + 8, height: height + 8, rx: radius + 4 }}
        />
      )}
      <rect class="lab-box" {...{ x: left, y: top, width, height, rx: radius }} />
      {lines.map((line, index) => (
        <text y={(index - (lines.length - 1) / 2) * LINE_HEIGHT}>{line}</text>
      ))}
      {isActive && highlight.badge && <Tag y={top - 11} text={highlight.badge} kind="active" />}
      {item.stranded && <Tag y={11 - top} text="Stranded" kind="stranded" />}
    </g>
  );
}

function Tag({ y, text, kind }: { y: number; text: string; kind: string }): JSX.Element {
  const width = text.length * 6 + 14;
  return (
    <g class="lab-tag" data-kind={kind}>
      <rect x={-width / 2} y={y - 8} width={width} height={16} rx={8} />
      <text y={y}>{text}</text>
    </g>
  );
}
