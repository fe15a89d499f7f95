import type { Item, Snapshot, TreeItem } from "../../runner/report/trace.ts";

/** The drawing in words: a line for each bucket in use, or for each node from the root down. */
export function describeStructure({ shape, size }: Snapshot): string[] {
  if (size === 0) return ["There are no entries."];
  if (shape.type === "tree") return describeNode(shape.root, "Root");
  const lines = shape.chains.map(({ index, items }) => {
    const entries = items.map((item) => describeItem(item, `stored hash ${item.hash}`));
    return `Bucket ${index}: ${entries.join("; then ")}.`;
  });
  return lines.length < shape.capacity ? [...lines, "Every other bucket is empty."] : lines;
}

function describeNode(node: TreeItem | undefined, place: string): string[] {
  if (!node) return [];
  return [
    `${place}: ${describeItem(node, node.colour)}.`,
    ...describeNode(node.left, `Left of ${node.key}`),
    ...describeNode(node.right, `Right of ${node.key}`),
  ];
}

function describeItem({ key, value, stranded }: Item, detail: string): string {
  const entry = value === undefined ? key : `${key} with value ${value}`;
  return `${entry}, ${detail}${stranded ? ", stranded" : ""}`;
}
