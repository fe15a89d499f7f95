import { indent } from "../../shared/terminal-text.ts";
import { missingCollectionsImport } from "./missing-import.ts";
import type { TestResult } from "./report.ts";

/** A failure's counterexample with all that it needs, to paste below `source`. */
export function runnableCode({ setup, counterexample = "" }: TestResult, source: string): string {
  const code = [setup, counterexample].filter(Boolean).join("\n\n");
  // A scope keeps the helpers' names apart from the answer's, and an answer cannot await outside one.
  const scope = /\bawait\b/.test(counterexample) ? ["void (async () => {", "})();"] : ["{", "}"];
  return [missingCollectionsImport(code, source), scope[0], indent(code, 2), scope[1]]
    .filter(Boolean)
    .join("\n");
}

/** The helpers that any of these failures use, each once. */
export function helpersOf(failures: TestResult[]): string[] {
  return [...new Set(failures.flatMap(({ setup }) => setup?.split(/\n\n(?=\S)/) ?? []))];
}
