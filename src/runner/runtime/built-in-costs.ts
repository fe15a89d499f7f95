import { ArrayList, HashMap, TreeMap } from "../../collections/index.ts";
import { LENGTHY_METHODS, type LengthyMethod } from "../meter/metering.ts";

/** How many items or characters one call went over. */
type Cost = (receiver: unknown, args: unknown[], result: unknown) => number;

/** The size of a string or of a built-in collection, found without calling the answer's code. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  if (typeof value !== "object" || value === null) return 0;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return Object.keys(value).length;
  if (ArrayBuffer.isView(value)) return (value as Uint8Array).length;
  return SIZED.has(prototype) ? (value as { size: number }).size : 0;
}

const SIZED = new Set<unknown>(
  [Map, Set, ArrayList, HashMap, TreeMap].map((each) => each.prototype),
);

const ofReceiver: Cost = (receiver) => sizeOf(receiver);
const ofResult: Cost = (_receiver, _args, result) => sizeOf(result);
const ofArgument: Cost = (_receiver, [first]) => sizeOf(first);
const position = (value: unknown): number => (typeof value === "number" ? Math.max(value, 0) : 0);

const searchForwards: Cost = (receiver, [, from], index) =>
  (index === -1 ? sizeOf(receiver) : position(index) + 1) - position(from);

const sorting: Cost = (receiver, [compare]) => {
  const size = sizeOf(receiver);
  // The calls of a comparator count themselves.
  return compare === undefined ? size * Math.log2(size + 1) : size;
};

const COSTS: Record<LengthyMethod, Cost> = {
  indexOf: searchForwards,
  lastIndexOf: (receiver, [, from], index) =>
    (typeof from === "number" ? Math.min(from, sizeOf(receiver)) : sizeOf(receiver)) -
    position(index),
  includes: (receiver, args, isFound) => {
    const [item, from] = args;
    const isPlain =
      typeof receiver === "string" ? typeof item === "string" : Array.isArray(receiver);
    const index = isFound && isPlain ? (receiver as unknown[]).indexOf(item, position(from)) : -1;
    return searchForwards(receiver, args, index);
  },
  splice: (receiver, [start], removed) =>
    sizeOf(removed) +
    (typeof start === "number" && start < 0 ? -start : sizeOf(receiver) - position(start)),
  sort: sorting,
  toSorted: sorting,
  parse: ofArgument,
  assign: (_receiver, [, ...sources]) =>
    sources.reduce((sum: number, each) => sum + sizeOf(each), 0),
  call: (method, [receiver, ...args], result) => costOf(method)?.(receiver, args, result) ?? 0,
  apply: (method, [receiver, args], result) =>
    sizeOf(args) + (costOf(method)?.(receiver, Array.isArray(args) ? args : [], result) ?? 0),
  ...each(ofReceiver, "contains", "containsValue", "shift", "unshift", "fill", "copyWithin"),
  ...each(ofReceiver, "reverse", "replace", "replaceAll", "union", "difference"),
  ...each(ofReceiver, "symmetricDifference", "toLowerCase", "toUpperCase", "normalize"),
  ...each(ofResult, "slice", "substring", "concat", "flat", "join", "split", "repeat", "with"),
  ...each(ofResult, "padStart", "padEnd", "toSpliced", "toReversed"),
  ...each(ofResult, "from", "keys", "values", "entries", "fromEntries", "stringify"),
  intersection: (receiver, [other]) => Math.min(sizeOf(receiver), sizeOf(other)),
};

function each<Name extends LengthyMethod>(cost: Cost, ...names: Name[]): Record<Name, Cost> {
  return Object.fromEntries(names.map((name) => [name, cost])) as Record<Name, Cost>;
}

const TypedArray = Object.getPrototypeOf(Int8Array) as typeof Int8Array;
const OWNERS = [
  ...[Array, TypedArray, Object, JSON],
  ...[Array, TypedArray, String, Set, Function, ArrayList, HashMap, TreeMap].map(
    ({ prototype }) => prototype,
  ),
] as Partial<Record<LengthyMethod, unknown>>[];

const BY_METHOD = new Map(
  OWNERS.flatMap((owner) => LENGTHY_METHODS.map((name) => [owner[name], COSTS[name]] as const)),
);
BY_METHOD.delete(undefined);

/** Undefined for the answer's own methods, which count their own steps. */
export function costOf(method: unknown): Cost | undefined {
  return BY_METHOD.get(method);
}
