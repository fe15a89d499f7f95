import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { type Decoded, decodeText } from "../shared/decode-text.ts";
import { LIMITS } from "../grading/limits.ts";
import { oversizeMessage } from "../grading/refusal.ts";

/** UTF-16 with CRLF can be four times the size of the answer that it holds. */
const MAX_FILE_BYTES = 4 * LIMITS.answerBytes + 4;

const REASONS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You do not have permission to read this file.",
};

export function explainFileError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

export async function readAnswerFile(path: string): Promise<Decoded> {
  try {
    // Read with a bound, since a pipe has no size to check first.
    const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
    if (bytes.length > MAX_FILE_BYTES) {
      return { problem: oversizeMessage(Math.max(bytes.length, (await stat(path)).size)) };
    }
    const decoded = decodeText(bytes);
    return "text" in decoded ? { ...decoded, text: decoded.text.replace(/\r\n?/g, "\n") } : decoded;
  } catch (error) {
    return { problem: explainFileError(error) };
  }
}
