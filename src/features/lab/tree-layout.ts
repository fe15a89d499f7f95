import { itemsOf, type TreeItem } from "../../runner/report/trace.ts";

export const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 7.3;
const LINE_LENGTH = 16;
const GAP = 16;
const LEVEL_GAP = 36;
const MARGIN = 26;

export interface PlacedNode {
  item: TreeItem;
  lines: string[];
  /** The centre. */
  x: number;
  y: number;
  width: number;
  height: number;
  parent?: PlacedNode;
}

/** A subtree around x = 0, with how far each of its levels reaches to the left and right. */
interface Subtree {
  nodes: PlacedNode[];
  reach: [number, number][];
}

/** Centres each parent over its children, and packs subtrees as closely as their outlines allow. */
export function layOutTree(root: TreeItem): { nodes: PlacedNode[]; width: number; height: number } {
  const items = itemsOf({ type: "tree", root });
  const levelHeight = Math.max(...items.map((item) => heightOf(linesOf(item))));

  function place(item: TreeItem | undefined, depth: number): Subtree {
    if (!item) return { nodes: [], reach: [] };
    const lines = linesOf(item);
    const width = Math.max(
      40,
      Math.max(...lines.map((line) => line.length)) * CHARACTER_WIDTH + 22,
    );
    const y = MARGIN + levelHeight / 2 + depth * (levelHeight + LEVEL_GAP);
    const node: PlacedNode = { item, lines, x: 0, y, width, height: heightOf(lines) };
    const children = [place(item.left, depth + 1), place(item.right, depth + 1)] as const;
    const overlaps = children[0].reach.map(
      ([, right], level) => right + GAP - (children[1].reach[level]?.[0] ?? Infinity),
    );
    const offset = Math.max(width, ...overlaps) / 2 + 4;
    const reach: Subtree["reach"] = [[-width / 2, width / 2]];
    children.forEach((child, side) => {
      const shift = side === 0 ? -offset : offset;
      if (child.nodes[0]) child.nodes[0].parent = node;
      for (const each of child.nodes) each.x += shift;
      child.reach.forEach(([left, right], level) => {
        reach[level + 1] = [reach[level + 1]?.[0] ?? left + shift, right + shift];
      });
    });
    return { nodes: [node, ...children[0].nodes, ...children[1].nodes], reach };
  }

  const { nodes, reach } = place(root, 0);
  const left = Math.min(...reach.flat()) - MARGIN;
  for (const node of nodes) node.x -= left;
  return {
    // In a fixed order, so that a rotation moves elements instead of replacing them.
    nodes: nodes.sort((a, b) => a.item.id - b.item.id),
    width: Math.max(...reach.flat()) - left + MARGIN,
    height: reach.length * (levelHeight + LEVEL_GAP) - LEVEL_GAP + 2 * MARGIN,
  };
}

function heightOf(lines: string[]): number {
  return lines.length * LINE_HEIGHT + 16;
}

function linesOf({ key, value }: Pick<TreeItem, "key" | "value">): string[] {
  return [...wrap(key), ...(value === undefined ? [] : wrap(`→ ${value}`))];
}

/** Breaks after commas and a class's brace where it can, and anywhere where it must. */
function wrap(text: string): string[] {
  const lines = [""];
  for (const piece of text.split(/(?<=, |\w\{)/)) {
    if (lines.at(-1) && (lines.at(-1) + piece).trimEnd().length > LINE_LENGTH) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.flatMap((line) => line.trimEnd().match(/.{1,22}/gsu) ?? []);
}
