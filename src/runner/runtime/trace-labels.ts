import { ArrayList, HashMap, HashSet, TreeMap, TreeSet } from "../../collections/index.ts";
import { shorten, toCode } from "../../laws/to-code.ts";
import type { TraceMode } from "../report/trace.ts";
import { probe } from "./probe.ts";

const MAX_LENGTH = 64;
const MAX_PARTS = 12;
const MAX_DEPTH = 3;

export type Label = (value: unknown) => string;

/** Short text for any value: its own toString where that may be called, and otherwise its fields. */
export function createLabel(mode: TraceMode): Label {
  const numbers = new WeakMap<object, number>();
  let numbered = 0;

  function write(value: unknown, depth: number): string {
    if (typeof value === "function") return "a function";
    if (typeof value === "string") return toCode(value.slice(0, MAX_LENGTH));
    if (typeof value !== "object" || value === null) return toCode(value);
    if (depth >= MAX_DEPTH) return "…";
    const inner = (item: unknown): string => write(item, depth + 1);

    if (value instanceof HashMap || value instanceof TreeMap || value instanceof Map) {
      return `{${join(value, ([key, item]) => `${inner(key)}=${inner(item)}`)}}`;
    }
    if ([Array, Set, ArrayList, HashSet, TreeSet].some((type) => value instanceof type)) {
      return `[${join(value as Iterable<unknown>, inner)}]`;
    }
    if (mode === "probing" && value.toString !== Object.prototype.toString) {
      const text = probe(() => String(value));
      if (text) return text;
    }
    const className: unknown = Object.getPrototypeOf(value)?.constructor?.name;
    const name = typeof className === "string" && className !== "Object" ? className : "";
    // Descriptors, so that no getter runs.
    const fields = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
      ([, field]) => field.enumerable && "value" in field && typeof field.value !== "function",
    );
    if (fields.length === 0) {
      if (!numbers.has(value)) numbers.set(value, ++numbered);
      return `${name || "object"} #${numbers.get(value)}`;
    }
    return `${name}{${join(fields, ([key, field]) => `${key}: ${inner(field.value)}`)}}`;
  }

  return (value) => shorten(probe(() => write(value, 0)) ?? "an unreadable value", MAX_LENGTH);
}

function join<T>(items: Iterable<T>, write: (item: T) => string): string {
  const parts: string[] = [];
  for (const item of items) {
    if (parts.length === MAX_PARTS) return `${parts.join(", ")}, …`;
    parts.push(write(item));
  }
  return parts.join(", ");
}
