import { printableLine } from "../shared/terminal-text.ts";
import type { Assignment } from "./assignment.ts";
import type { Attention, LawFailures, MarkedStudent } from "./class-types.ts";
import { describeUploader } from "./platforms.ts";

export interface ClassResults {
  assignment: Assignment;
  /** Exercise titles, by id. */
  titles: Map<string, string>;
  max: number;
  seed: number;
  students: MarkedStudent[];
  laws: LawFailures[];
  attention: Attention[];
  /** Worth knowing, with nothing to put right. */
  notices: string[];
}

export function formatAttention({ path, uploader, cause }: Attention): string {
  const owner = uploader ? ` (${describeUploader(uploader)})` : "";
  return printableLine(`${path}${owner}: ${cause}`);
}

/** To two decimals; 0 for no values. */
export function mean(values: number[]): number {
  const sum = values.reduce((total, value) => total + value, 0);
  return Math.round((100 * sum) / (values.length || 1)) / 100;
}

export function median(values: number[]): number {
  const middle = (values.length - 1) / 2;
  return mean(values.toSorted((a, b) => a - b).slice(Math.floor(middle), Math.ceil(middle) + 1));
}
