import { LIMITS } from "./limits.ts";
import type { Report } from "./report/report.ts";

export function refused(message: string, seed: number): Report {
  return { verdict: "refused", seed, message, tests: [], output: "" };
}

export function oversizeMessage(bytes: number): string {
  return `This answer is ${Math.ceil(bytes / 1024)} kB; the limit is ${LIMITS.answerBytes / 1024} kB.`;
}

/** The report for an answer that may not be run at all, if this is one. */
export function refusalOf(source: string, seed: number): Report | undefined {
  const bytes = new TextEncoder().encode(source).length;
  return bytes > LIMITS.answerBytes ? refused(oversizeMessage(bytes), seed) : undefined;
}
