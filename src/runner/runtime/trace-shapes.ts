import { hashOf } from "../../collections/hashes.ts";
import { toOrder } from "../../collections/order.ts";
import { spread } from "../../collections/spread.ts";
import type * as Live from "../../collections/trace-events.ts";
import type { ChainItem, Item, Snapshot, TraceMode, TreeItem } from "../report/trace.ts";
import { probe } from "./probe.ts";
import type { Label } from "./trace-labels.ts";

/** A collection's present shape as plain data. Only probing can tell which keys are stranded. */
export function takeShape(
  view: Live.CollectionView,
  label: Label,
  mode: TraceMode,
): Snapshot["shape"] {
  const structure = view.structure();
  const isProbing = mode === "probing";
  const toItem = ({ id, key, value }: Live.EntrySnapshot): Item =>
    view.kind.endsWith("Map")
      ? { id, key: label(key), value: label(value) }
      : { id, key: label(key) };

  if (structure.type === "table") {
    const toChainItem = (entry: Live.ChainEntrySnapshot): ChainItem => {
      const item = { ...toItem(entry), hash: entry.hash };
      const presentHash = isProbing ? probe(() => spread(hashOf(entry.key))) : entry.hash;
      return presentHash === entry.hash ? item : { ...item, stranded: true, presentHash };
    };
    const chains = structure.buckets.flatMap((chain, index) =>
      chain.length > 0 ? [{ index, items: chain.map(toChainItem) }] : [],
    );
    return { type: "table", capacity: structure.capacity, threshold: structure.threshold, chains };
  }

  const toTreeItem = (node: Live.NodeSnapshot | undefined): TreeItem | undefined => {
    if (!node) return undefined;
    const item = { ...toItem(node), colour: node.colour };
    const isLost = isProbing && probe(() => search(structure.root, node.key, view)) !== node;
    const children = { left: toTreeItem(node.left), right: toTreeItem(node.right) };
    return { ...item, ...children, ...(isLost && { stranded: true }) };
  };
  return { type: "tree", root: toTreeItem(structure.root) };
}

function search(
  node: Live.NodeSnapshot | undefined,
  key: unknown,
  { comparator }: Live.CollectionView,
): Live.NodeSnapshot | undefined {
  while (node) {
    const order = toOrder(comparator!(key, node.key));
    if (order === 0) break;
    node = order < 0 ? node.left : node.right;
  }
  return node;
}
