import { missingCollectionsImport } from "../../runner/report/missing-import.ts";
import type { TestResult } from "../../runner/report/report.ts";

const USES_COLLECTIONS = /\bnew (?:Hash|Tree)(?:Map|Set)\b/;

export function canReplay({ counterexample, setup = "", replay }: TestResult): boolean {
  if (counterexample === undefined) return false;
  return replay !== undefined || USES_COLLECTIONS.test(setup + counterexample);
}

/** The learner's source, followed by a failure's counterexample and the replay of it. */
export function replayProgram(source: string, test: TestResult): string {
  // The replay has a block of its own too, since it declares names that a counterexample may use.
  const parts = [test.setup, test.counterexample, test.replay && block(test.replay)];
  const code = parts.filter(Boolean).join("\n");
  const heading = `// The counterexample to: ${test.name.replace(/\s+/g, " ")}`;
  const sections = [source.trimEnd(), missingCollectionsImport(code, source)].filter(Boolean);
  return `${sections.join("\n\n")}\n\n${heading}\n${block(code)}\n`;
}

function block(code: string): string {
  return `{\n${code.replace(/^(?=.)/gm, "  ")}\n}`;
}
