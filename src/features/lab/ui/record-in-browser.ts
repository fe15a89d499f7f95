import { type Recording, recordProgram } from "../record-program.ts";
import { gradeInBrowser } from "../../../runner/browser/index.ts";

export function recordInBrowser(
  source: string,
  signal: AbortSignal,
  seed?: number,
): Promise<Recording> {
  return recordProgram(source, (request) => gradeInBrowser({ ...request, signal }), seed);
}
