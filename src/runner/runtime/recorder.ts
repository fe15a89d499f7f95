import { type CollectionView, setTracer, type TraceEvent } from "../../collections/tracing.ts";
import type { Location } from "../report/location.ts";
import { itemsOf, TRACE_LIMITS } from "../report/trace.ts";
import type { Cut, Fact, Snapshot, TraceMessage, TraceMode } from "../report/trace.ts";
import { consoleTap, probe } from "./probe.ts";
import { locateIn } from "./program-location.ts";
import { toFact } from "./trace-facts.ts";
import { createLabel, type Label } from "./trace-labels.ts";
import { takeShape } from "./trace-shapes.ts";

/** How many of the most recently used collections are checked for changed keys. */
const WATCHED = 16;
const RESHAPING = new Set(["insert", "replace", "remove", "clear", "resize", "rotate", "recolour"]);

interface Seen {
  snapshot: Snapshot;
  text: string;
  index: number;
}

/** Turns what the collections and the console do into steps, from `start` until `finish`. */
export class Recorder {
  readonly #mode: TraceMode;
  readonly #send: (message: TraceMessage) => void;
  readonly #label: Label;
  /** The collection that was used last comes last. */
  readonly #seen = new Map<CollectionView, Seen>();
  /** Where each operation that is under way was called. */
  readonly #calls: (Location | undefined)[] = [];
  #shown: Seen | undefined;
  #snapshots = 0;
  #steps = 0;
  #isOn = false;
  #cut: Cut | undefined;

  constructor(mode: TraceMode, send: (message: TraceMessage) => void) {
    this.#mode = mode;
    this.#send = send;
    this.#label = createLabel(mode);
  }

  start(): void {
    this.#isOn = true;
    this.#listen(true);
  }

  finish(): void {
    this.#observe(() => {
      this.#noteChanges(undefined);
      this.#step({ type: "finish" }, undefined);
    });
    this.#isOn = false;
    this.#listen(false);
    if (this.#cut) this.#send({ type: "cut", cut: this.#cut });
  }

  // Errors are made in these two, because a stack trace holds only the innermost few frames.
  readonly #onEvent = (event: TraceEvent, view: CollectionView): void => {
    const here = event.type === "start" || event.type === "construct" ? new Error() : undefined;
    this.#observe(() => this.#record(event, view, (here && locateIn(here)) ?? this.#calls.at(-1)));
  };

  readonly #aroundPrint = (print: () => void): void => {
    const location = locateIn(new Error()) ?? this.#calls.at(-1);
    if (this.#calls.length === 0) this.#observe(() => this.#noteChanges(location));
    print();
    this.#observe(() => this.#step({ type: "print" }, location));
  };

  #listen(isOn: boolean): void {
    setTracer(isOn ? this.#onEvent : undefined);
    consoleTap.aroundPrint = isOn ? this.#aroundPrint : undefined;
  }

  /** Does the recorder's own work, which is not traced and never throws into the program. */
  #observe(work: () => void): void {
    if (!this.#isOn) return;
    this.#listen(false);
    try {
      work();
    } catch {
      this.#isOn = false;
      // Only an exhausted stack gets here, so sending the reason must wait for the finish.
      this.#cut = "depth";
    }
    this.#listen(this.#isOn);
  }

  #stop(cut: Cut): void {
    this.#isOn = false;
    this.#send({ type: "cut", cut });
  }

  #record(event: TraceEvent, view: CollectionView, location: Location | undefined): void {
    if (event.type === "resize" && event.to > TRACE_LIMITS.buckets) return this.#stop("buckets");
    if (sizeOf(view) > TRACE_LIMITS.entries) return this.#stop("entries");
    if (event.type === "start") {
      if (this.#calls.length === 0) this.#noteChanges(location);
      this.#calls.push(location);
    }
    // A callback may have changed a key or a value while the operation ran.
    if (event.type === "end") this.#noteChangesIn(view, location);
    const known = this.#seen.get(view);
    const seen = known && !RESHAPING.has(event.type) ? known : this.#look(view);
    this.#seen.delete(view);
    this.#seen.set(view, (this.#shown = seen));
    this.#step(toFact(event, this.#label), location);
    if (event.type === "end" || event.type === "throw") this.#calls.pop();
  }

  #noteChanges(location: Location | undefined): void {
    for (const view of [...this.#seen.keys()].slice(-WATCHED)) this.#noteChangesIn(view, location);
  }

  #noteChangesIn(view: CollectionView, location: Location | undefined): void {
    const before = this.#seen.get(view);
    const now = this.#look(view);
    if (!before || now === before) return;
    if (this.#shown === before) this.#shown = now;
    const oldItems = new Map(itemsOf(before.snapshot.shape).map((item) => [item.id, item]));
    for (const { id, key, stranded } of itemsOf(now.snapshot.shape)) {
      const old = oldItems.get(id);
      if (!old || (old.key === key && old.stranded === stranded)) continue;
      this.#shown = now;
      const wasStranded = old.stranded === true;
      this.#step({ type: "changed", entryId: id, oldKey: old.key, wasStranded }, location);
    }
  }

  /** Takes a snapshot, and sends it unless it is the same as the last one of that collection. */
  #look(view: CollectionView): Seen {
    const before = this.#seen.get(view);
    const shape = takeShape(view, this.#label, this.#mode);
    const text = JSON.stringify(shape);
    if (before?.text === text) return before;
    const collection = before?.snapshot.collection ?? this.#seen.size;
    const snapshot = { collection, kind: view.kind, size: itemsOf(shape).length, shape };
    this.#send({ type: "snapshot", snapshot });
    const seen = { snapshot, text, index: this.#snapshots++ };
    this.#seen.set(view, seen);
    return seen;
  }

  #step(fact: Fact, location: Location | undefined): void {
    if (!this.#isOn) return;
    if (++this.#steps > TRACE_LIMITS.steps) return this.#stop("steps");
    const step = { fact, location, snapshot: this.#shown?.index, depth: this.#calls.length };
    this.#send({ type: "step", step });
  }
}

function sizeOf({ collection }: CollectionView): number {
  return probe(() => (collection as { size: number }).size) ?? 0;
}
