import { failuresOf } from "../report/leading-failure.ts";
import type { Report, Suite } from "../report/report.ts";
import { type Evidence, readSource, type Slip } from "./evidence.ts";
import { javaSyntax } from "./java.ts";
import { missingMethod, patchedBuiltIn, undefinedName } from "./names.ts";
import {
  invisibleCharacter,
  lookalikeCharacter,
  markdownFence,
  pastedTest,
} from "./pasted-text.ts";

type Detector = (evidence: Evidence) => Slip | undefined;

const IN_SYNTAX: Detector[] = [markdownFence, lookalikeCharacter, invisibleCharacter, javaSyntax];
const IN_RUNNING: Detector[] = [
  invisibleCharacter,
  pastedTest,
  undefinedName,
  missingMethod,
  patchedBuiltIn,
];

/**
 * The slip of the hand, or of another language, behind a report that is not a pass. It explains a
 * verdict and never changes one, so a right answer that happens to look like a slip still passes.
 */
export function findSlip(report: Report, source: string, suite: Suite): Slip | undefined {
  if (report.verdict === "passed") return undefined;
  const text = readSource(source);
  const faults = report.verdict === "failed" ? failuresOf(report) : [report];
  const isSyntax = report.message?.startsWith("Syntax error");
  // Fenced code parses, as one long template, and fails only when it runs.
  const detectors = isSyntax
    ? IN_SYNTAX
    : [...(report.tests.length === 0 ? [markdownFence] : []), ...IN_RUNNING];
  for (const detect of detectors) {
    for (const { message = "", location } of faults) {
      const slip = detect({ ...text, suite, message, location });
      if (slip) return slip;
    }
  }
  return undefined;
}
