import { LIMITS } from "./limits.ts";

export const OUT_OF_MEMORY = `Your code ran out of memory (the limit is ${LIMITS.memoryMegabytes} MB). Look for an array, a string or a map that grows without end.`;

export const COMPILER_CRASHED =
  "The compiler could not cope with this answer. Is it nested very deeply?";

export const UNHANDLED_REJECTION =
  "A promise was rejected and nothing handled it, which would end a Node process. Each `then` and `finally` makes a new promise: return it, or give it a `catch`.";

export function runawayMessage(test: string, line: number | undefined): string {
  return `Your code never returned during “${test}”${line === undefined ? "" : `, and was stopped at line ${line}`}.`;
}

export function timeoutMessage(runningTest: string | undefined): string {
  const place = runningTest === undefined ? "at its top level" : `during “${runningTest}”`;
  return `Your code was still running after ${LIMITS.runMilliseconds / 1000} seconds, ${place}. Look for a loop that never ends, that runs once for every value of a large number, or that keeps filling memory.`;
}
