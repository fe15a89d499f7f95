import type { Fact, Snapshot, Step } from "../../runner/report/trace.ts";
import { normaliseText } from "../../shared/normalise-text.ts";
import type { Recording } from "./record-program.ts";

/** What the drawing picks out. */
export interface Highlight {
  bucket?: number;
  entryId?: number;
  /** A word or two to show on that entry. */
  badge?: string;
  /** The entries that this operation has already looked at. */
  visited: number[];
}

/** A step, with what the steps before it say about the operation under way. */
export interface Frame {
  step: Step;
  snapshot?: Snapshot;
  /** The collection's variable, where the source shows one. */
  name?: string;
  call?: Extract<Fact, { type: "start" }>;
  lookup: { hashCode?: number; hash?: number; index?: number };
  highlight: Highlight;
  /** What this step printed. */
  printed: string;
}

export function frameAt(recording: Recording, position: number): Frame {
  const step = recording.steps[position]!;
  const snapshot = snapshotOf(recording, step);
  const frame: Frame = {
    step,
    snapshot,
    name: snapshot && nameOf(recording, snapshot.collection),
    lookup: {},
    highlight: { visited: [] },
    printed: recording.output.slice(recording.steps[position - 1]?.printed ?? 0, step.printed),
  };
  const { lookup, highlight } = frame;
  for (const fact of operationSoFar(recording.steps, position)) {
    if (fact.type === "start") frame.call = fact;
    if (fact.type === "hash") lookup.hashCode = fact.hashCode;
    if (fact.type === "spread") lookup.hash = fact.hash;
    if (fact.type === "bucket") lookup.index = fact.index;
    if (fact.type === "resize" && lookup.index !== undefined) {
      lookup.index = lookup.hash! & (fact.to - 1);
    }
    if (fact.type === "compare" && fact.entryId) highlight.visited.push(fact.entryId);
  }
  highlight.bucket = lookup.index;
  if ("entryId" in step.fact) highlight.entryId = step.fact.entryId;
  highlight.badge = badgeFor(step.fact);
  return frame;
}

/** The start of the next operation, or else the last step. */
export function nextOperation({ steps }: Recording, position: number): number {
  const next = steps.findIndex(({ fact }, index) => index > position && fact.type === "start");
  return next < 0 ? steps.length - 1 : next;
}

function snapshotOf({ snapshots }: Recording, step: Step): Snapshot | undefined {
  return step.snapshot === undefined ? undefined : snapshots[step.snapshot];
}

function operationSoFar(steps: Step[], position: number): Fact[] {
  const { depth, snapshot, fact } = steps[position]!;
  const facts: Fact[] = [];
  if (depth === 0 || snapshot === undefined || fact.type === "construct") return facts;
  for (let index = position; index >= 0 && facts[0]?.type !== "start"; index--) {
    if (steps[index]!.depth === depth) facts.unshift(steps[index]!.fact);
  }
  return facts;
}

const ASSIGNMENT = /([#\p{L}_$][\p{L}\d_$]*)\s*(?::[^=;]+)?=\s*(?:new\s*)?$/u;

function nameOf(recording: Recording, collection: number): string | undefined {
  const first = recording.steps.find(
    (step) => snapshotOf(recording, step)?.collection === collection,
  );
  if (first?.fact.type !== "construct" || !first.location) return undefined;
  const { line, column } = first.location;
  const lines = normaliseText(recording.source).split("\n");
  const before = lines[line - 1]?.slice(0, column - 1) ?? "";
  const text = before.trim() ? before : (lines[line - 2] ?? "");
  return ASSIGNMENT.exec(text.slice(-200))?.[1];
}

function badgeFor(fact: Fact): string | undefined {
  switch (fact.type) {
    case "skip":
      return "other hash";
    case "identical":
      return "same object";
    case "equals":
      return fact.result ? "equal" : "not equal";
    case "compare":
      return ["← before", "tie", "after →"][fact.order + 1];
    case "insert":
      return "new";
    case "replace":
      return "new value";
    case "rotate":
      return "moved down";
    default:
      return undefined;
  }
}
