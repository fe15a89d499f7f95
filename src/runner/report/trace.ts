import type { CollectionKind, Colour, ResizeReason, Side } from "../../collections/trace-events.ts";
import type { Location } from "./location.ts";

/**
 * "passive" calls none of the program's methods. "probing" also calls hashCode, toString and
 * comparators, to label keys and find the stranded ones.
 */
export type TraceMode = "passive" | "probing";

export const TRACE_LIMITS = { steps: 2_000, entries: 200, buckets: 4_096 } as const;

/** Why recording stopped before the program did. */
export type Cut = keyof typeof TRACE_LIMITS | "depth";

/** An entry, with its key and value as labels. */
export interface Item {
  id: number;
  key: string;
  value?: string;
  stranded?: boolean;
}

export interface ChainItem extends Item {
  hash: number;
  /** The spread hash that a stranded key has now. */
  presentHash?: number;
}

export interface TreeItem extends Item {
  colour: Colour;
  left?: TreeItem;
  right?: TreeItem;
}

export interface TableShape {
  type: "table";
  capacity: number;
  threshold: number;
  /** Only the buckets that hold something. */
  chains: { index: number; items: ChainItem[] }[];
}

export interface TreeShape {
  type: "tree";
  root?: TreeItem;
}

/** One collection at one moment. Collections are numbered from 0, in order of first use. */
export interface Snapshot {
  collection: number;
  kind: CollectionKind;
  size: number;
  shape: TableShape | TreeShape;
}

/** What happened in a step. Keys, values and results are labels. */
export type Fact =
  | { type: "construct" | "clear" | "finish" }
  | { type: "start"; operation: string; operands: string[] }
  | { type: "end"; operation: string; result: string }
  | { type: "throw"; operation: string; error: string }
  | { type: "hash"; key: string; hashCode: number; from: "method" | "identity" | "value" }
  | { type: "spread"; hashCode: number; hash: number }
  | { type: "bucket"; hash: number; index: number; capacity: number }
  | { type: "skip"; entryId: number; storedHash: number; hash: number }
  | { type: "identical" | "insert"; entryId: number }
  | { type: "equals"; entryId: number; key: string; result: boolean }
  | { type: "compare"; entryId?: number; key: string; result: string; order: number }
  | { type: "replace"; entryId: number; oldValue: string }
  | { type: "remove"; key: string }
  | { type: "resize"; from: number; to: number; reason: ResizeReason }
  | { type: "rotate"; entryId: number; risenId: number; direction: Side }
  | { type: "recolour"; entryId: number; colour: Colour }
  | { type: "changed"; entryId: number; oldKey: string; wasStranded: boolean }
  | { type: "print" };

export interface Step {
  fact: Fact;
  location?: Location;
  /** An index into the trace's snapshots. Absent until there is a collection. */
  snapshot?: number;
  /** How many operations are under way, counting one that starts or ends here. */
  depth: number;
  /** How many characters the program has printed so far. */
  printed: number;
}

export interface Trace {
  steps: Step[];
  snapshots: Snapshot[];
  cut?: Cut;
}

/** A trace leaves the sandbox piece by piece, so that a timeout keeps what came before it. */
export type TraceMessage =
  | { type: "step"; step: Omit<Step, "printed"> }
  | { type: "snapshot"; snapshot: Snapshot }
  | { type: "cut"; cut: Cut };

/** Every entry of a shape, in iteration order. */
export function itemsOf(shape: Snapshot["shape"]): (ChainItem | TreeItem)[] {
  const inOrder = (node: TreeItem | undefined): TreeItem[] =>
    node ? [...inOrder(node.left), node, ...inOrder(node.right)] : [];
  return shape.type === "table" ? shape.chains.flatMap(({ items }) => items) : inOrder(shape.root);
}
