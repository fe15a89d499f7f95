import type { Line, Listing } from "./listing.ts";
import { type Explanation, Mismatch } from "./mismatch.ts";
import { sameData, sameValueZero } from "./plain-data.ts";
import { probe } from "./probe.ts";
import { shorten } from "./to-code.ts";

/** An explanation, or a function that chooses one by looking at the wrong value. */
export type Explain<T> = Explanation | ((actual: T) => Explanation | undefined);

/** Where an observation is written down. Absent while cases are tried without recording. */
export interface Entry {
  listing: Listing;
  line: Line;
}

/** The result of one step of a {@link Trial}. Every `to…` check returns the value if it holds. */
export class Observation<T> {
  readonly value: T;
  readonly #entry: Entry | undefined;

  constructor(value: T, entry: Entry | undefined) {
    this.value = value;
    this.#entry = entry;
  }

  /** Keeps the value in a constant, by whose name later lines refer to it. */
  as(name: string): T {
    if (this.#entry) {
      const { listing, line } = this.#entry;
      line.variable = listing.declare(name, this.value);
      if (typeof this.value === "function") line.note = undefined;
    }
    return this.value;
  }

  /** Reads an iterable result into an array: `[...map.keys()]`. */
  spread<Item>(this: Observation<Iterable<Item>>): Observation<Item[]> {
    const entry = this.#entry;
    if (entry) entry.line.code = `[...${entry.line.code}]`;
    const items = [...this.value];
    if (entry) entry.line.note = entry.listing.result(items);
    return new Observation(items, entry);
  }

  /** Requires this very value. NaN matches NaN, and 0 matches -0. */
  toBe(expected: unknown, explain?: Explain<T>): T {
    if (sameValueZero(this.value, expected)) return this.value;
    return this.#fail((listing, actual) => {
      const text = listing.result(expected);
      return text === actual ? `${text} itself, not a copy` : text;
    }, explain);
  }

  /** Requires the same arrays and plain objects, at any depth. Instances match by identity. */
  toEqual(expected: unknown, explain?: Explain<T>): T {
    if (sameData(this.value, expected)) return this.value;
    return this.#fail(
      (listing, actual) =>
        listing.contents(expected) + hiddenDifference(this.value, expected, actual, listing),
      explain,
      "contents",
    );
  }

  /** Requires an array of these items, as {@link toEqual} compares them, in any order. */
  toHaveMembers(expected: readonly unknown[], explain?: Explain<T>): T {
    if (Array.isArray(this.value) && sameMembers(this.value, expected)) return this.value;
    return this.#fail(
      (listing) => `${listing.contents(expected)} in any order`,
      explain,
      "contents",
    );
  }

  /** Requires `holds` to accept the value. `expected` completes "expected …", as in "an int32". */
  toSatisfy(holds: (value: T) => boolean, expected: string, explain?: Explain<T>): T {
    return holds(this.value) ? this.value : this.#fail(() => expected, explain);
  }

  #fail(
    describeExpected: (listing: Listing, actual: string) => string,
    explain: Explain<T> | undefined,
    show: "observed" | "contents" = "observed",
  ): never {
    if (!this.#entry) throw new Mismatch({});
    const { listing, line } = this.#entry;
    const actual = listing[show](this.value, line);
    const expected = describeExpected(listing, actual);
    line.note = `${actual}, expected ${expected}`;
    const explanation = this.#explain(explain);
    const subject = line.code.includes("\n") ? "The last step" : shorten(line.code, 80);
    const message = explanation?.message ?? `${subject} gave ${actual}; expected ${expected}.`;
    throw new Mismatch({ ...explanation, message });
  }

  #explain(explain: Explain<T> | undefined): Explanation | undefined {
    // A wrong value may be of any type, and a diagnosis need not allow for that.
    return typeof explain === "function" ? probe(() => explain(this.value)) : explain;
  }
}

/** Where two long lists or strings first differ, if their descriptions are cut short. */
function hiddenDifference(
  actual: unknown,
  expected: unknown,
  shown: string,
  listing: Listing,
): string {
  const isList = (value: unknown): value is unknown[] =>
    Array.isArray(value) || typeof value === "string";
  if (!shown.endsWith("…") || !isList(actual) || !isList(expected)) return "";
  let at = 0;
  while (at < actual.length && at < expected.length && sameData(actual[at], expected[at])) at++;
  return ` (at index ${at}: ${listing.result(actual[at])}, expected ${listing.result(expected[at])})`;
}

function sameMembers(actual: readonly unknown[], expected: readonly unknown[]): boolean {
  if (actual.length !== expected.length) return false;
  const unmatched = [...actual];
  return expected.every((member) => {
    const index = unmatched.findIndex((item) => sameData(item, member));
    return index >= 0 && unmatched.splice(index, 1).length === 1;
  });
}
