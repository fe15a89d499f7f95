import type { z } from "zod";

/** A file that cannot be used. Its message names the cause, in words for the file's owner. */
export class FileProblem extends Error {}

export const MAX_FILE_BYTES = 16 * 2 ** 20;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new FileProblem(`This file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  }
}

const FORMAT_NAMES: Record<string, string> = {
  "samekey-assignment": "an assignment file",
  "samekey-submission": "a submission",
  "samekey-progress": "a progress export",
};

export interface FileFormat<T> {
  format: string;
  /** The newest version that this release can read. */
  version: number;
  schema: z.ZodType<T>;
}

/** Reads one of Same Key's JSON files. Throws a {@link FileProblem}. */
export function parseVersionedFile<T>(text: string, { format, version, schema }: FileFormat<T>): T {
  const wanted = FORMAT_NAMES[format] ?? format;
  const data = parseJson(text, wanted) as { format?: unknown; version?: unknown } | null;
  if (data?.format !== format) {
    const found = Object.entries(FORMAT_NAMES).find(([name]) => name === data?.format)?.[1];
    throw new FileProblem(
      `This is ${found ?? "JSON from something other than Same Key"}, not ${wanted}.`,
    );
  }
  if (typeof data.version === "number" && data.version > version) {
    throw new FileProblem(
      `This is version ${data.version} of the format, from a newer Same Key. This one reads up to version ${version}: update it.`,
    );
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, 3)
    .map(({ path, message }) => `${path.join(".")}: ${message}`);
  throw new FileProblem(`This is not valid as ${wanted}. ${faults.join("; ").slice(0, 500)}`);
}

function parseJson(text: string, wanted: string): unknown {
  const trimmed = text.trim();
  if (trimmed === "") throw new FileProblem("This file is empty.");
  try {
    return JSON.parse(trimmed);
  } catch (cause) {
    if (!trimmed.includes('"samekey-')) throw new FileProblem(`This is not ${wanted}.`, { cause });
    throw new FileProblem(describeFault(trimmed, cause as Error), { cause });
  }
}

function describeFault(text: string, error: Error): string {
  const object = firstObject(text);
  if (object?.includes('"samekey-') && isJson(object)) {
    return "This file has other text around its JSON. Remove that text, or use the file as it was downloaded.";
  }
  const detail = error.message.replace(/\s+/g, " ").slice(0, 200);
  // A lost quote also leaves the object open, but then the error comes before the end.
  const stopsEarly =
    !text.endsWith("}") ||
    /Unterminated|Unexpected end|end of data/.test(detail) ||
    detail.includes(`position ${text.length} `);
  const fault = object === undefined && stopsEarly ? "is cut short" : "is damaged";
  return `This file ${fault}, and is no longer valid JSON (${detail}).`;
}

/** The text from the first `{"` to the brace that closes it, if one does. */
function firstObject(text: string): string | undefined {
  const start = text.search(/\{\s*"/);
  if (start < 0) return undefined;
  let depth = 0;
  let inString = false;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '"') inString = !inString;
    else if (inString) index += character === "\\" ? 1 : 0;
    else if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return text.slice(start, index + 1);
  }
  return undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
