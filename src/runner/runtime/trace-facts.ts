import type { TraceEvent } from "../../collections/trace-events.ts";
import { describeThrown } from "../../laws/to-code.ts";
import type { Fact } from "../report/trace.ts";
import { probe } from "./probe.ts";
import type { Label } from "./trace-labels.ts";

/** An event, with labels in place of the program's objects. */
export function toFact(event: TraceEvent, label: Label): Fact {
  switch (event.type) {
    case "start": {
      const operands = [event.key, event.value].filter((operand) => operand !== undefined);
      return { type: "start", operation: event.operation, operands: operands.map(label) };
    }
    case "end":
      return { ...event, result: label(event.result) };
    case "throw": {
      const error = event.error instanceof Error && probe(() => describeThrown(event.error));
      return { ...event, error: error || label(event.error) };
    }
    case "hash":
      return { ...event, key: label(event.key), from: hashSource(event.key) };
    case "identical":
    case "insert":
      return { type: event.type, entryId: event.entryId };
    case "equals": {
      const { entryId, receiver, result } = event;
      return { type: "equals", entryId, key: label(receiver), result };
    }
    case "compare": {
      const { entryId, a, result, order } = event;
      // The sign alone, because JSON has no Infinity.
      const sign = Math.sign(order);
      return { type: "compare", entryId, key: label(a), result: label(result), order: sign };
    }
    case "replace":
      return { type: "replace", entryId: event.entryId, oldValue: label(event.oldValue) };
    case "remove":
      return { type: "remove", key: label(event.key) };
    default:
      return event;
  }
}

function hashSource(key: unknown): "method" | "identity" | "value" {
  if (Object(key) !== key) return "value";
  return probe(() => "hashCode" in (key as object)) ? "method" : "identity";
}
