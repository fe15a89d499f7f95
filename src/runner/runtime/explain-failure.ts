import { explainThrown, isStackOverflow, NO_RESULT } from "../../laws/thrown.ts";
import { sourceOf } from "../../laws/function-source.ts";
import { LawViolation } from "../../laws/law-violation.ts";
import { describeThrown, shorten } from "../../laws/to-code.ts";
import type { Location } from "../report/location.ts";
import { ANSWER_FILE, type Outcome } from "../protocol.ts";
import type { Test } from "./collect-tests.ts";
import { isAssertionError } from "./expect.ts";
import { FILL_REFUSED } from "./fill-meter.ts";
import { isRunaway, placeOf, placeOfRecursion } from "./meter.ts";

const ANSWER_FRAME = new RegExp(`${ANSWER_FILE}:(\\d+):(\\d+)`);

/** The innermost place in the answer's compiled code that an error passed through. */
export function locate(thrown: unknown): Location | undefined {
  try {
    const place = isStackOverflow(thrown) ? placeOfRecursion() : placeOf(thrown);
    if (place) return place;
    const frame = thrown instanceof Error ? ANSWER_FRAME.exec(String(thrown.stack)) : null;
    return frame ? { line: Number(frame[1]), column: Number(frame[2]) } : undefined;
  } catch {
    return undefined;
  }
}

/** Engines refuse a buffer that would pass the memory limit, instead of ending the run. */
export function isOutOfMemory(thrown: unknown): boolean {
  const error = thrown instanceof LawViolation ? thrown.cause : thrown;
  const text = describeThrown(error);
  return ["Array buffer allocation failed", '"out of memory"', FILL_REFUSED].some((ending) =>
    text.endsWith(ending),
  );
}

export function explainFailure(thrown: unknown, test: Test): Outcome {
  if (thrown instanceof LawViolation) {
    const { finding, cause: error } = thrown;
    return { status: "failed", ...finding, ...traceOf(error) };
  }
  const counterexample = test.group === "example" ? bodyOf(test.body) : undefined;
  if (isAssertionError(thrown)) {
    const message = shorten(thrown.message.replace(/ \/\/ Object\.is equality$/, ""), 600);
    return { status: "failed", message, counterexample };
  }
  // fast-check's own assert puts the input in its message and the failure in its cause.
  if (thrown instanceof Error && /^Property failed after/.test(String(thrown.message))) {
    const input = /^Counterexample: (.*)$/m.exec(thrown.message)?.[1] ?? "[]";
    const outcome = explainFailure(thrown.cause, test);
    return { ...outcome, counterexample: `const inputs = ${shorten(input, 2_000)};` };
  }
  const message = isRunaway(thrown) ? (thrown as Error).message : explainThrown(thrown);
  const breaks = test.group === "law" ? NO_RESULT : undefined;
  return { status: "failed", message, counterexample, breaks, ...traceOf(thrown) };
}

function traceOf(thrown: unknown): Pick<Outcome, "location" | "ranAway"> {
  return { location: locate(thrown), ...(isRunaway(thrown) && { ranAway: true }) };
}

function bodyOf(fn: () => unknown): string {
  const lines = sourceOf(fn).split("\n").slice(1, -1);
  return lines.map((line) => line.replace(/^ {2}/, "")).join("\n");
}
