import jsTokens from "js-tokens";
import { normaliseText } from "../../shared/normalise-text.ts";
import type { Location } from "../report/location.ts";
import type { Report, Suite } from "../report/report.ts";

/** What there is to go on when an answer has not passed. */
export interface Evidence {
  source: string;
  /** The source with its comments and the insides of its strings blanked out. */
  code: string;
  suite: Suite;
  /** The message of the report or of one failed test, and where that points. */
  message: string;
  location?: Location;
}

export type Slip = Pick<Report, "location" | "help"> & { message: string };

const NOT_CODE = /Comment$|^StringLiteral$|Template|^RegularExpressionLiteral$/;

export function readSource(text: string): Pick<Evidence, "source" | "code"> {
  const source = normaliseText(text);
  const parts = Array.from(jsTokens(source), ({ type, value }) =>
    NOT_CODE.test(type) ? value.replace(/[^\n]/g, " ") : value,
  );
  return { source, code: parts.join("") };
}

export function locationOf(text: string, pattern: RegExp): Location | undefined {
  const index = text.search(pattern);
  if (index < 0) return undefined;
  const lines = text.slice(0, index).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

export function lineAt(text: string, location: Location | undefined): string {
  return (location && text.split("\n")[location.line - 1]) ?? "";
}

/** Matches a name as a whole word. */
export function word(name: string): string {
  return `(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`;
}
