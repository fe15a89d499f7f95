import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { type Decoded, decodeText } from "../shared/decode-text.ts";
import { LIMITS } from "../runner/limits.ts";
import { oversizeMessage } from "../runner/refusal.ts";
import { explainFileError } from "../shared/node/explain-file-error.ts";
import { normaliseText } from "../shared/normalise-text.ts";

/** UTF-16 with CRLF can be four times the size of the answer that it holds. */
const MAX_FILE_BYTES = 4 * LIMITS.answerBytes + 4;

export async function readAnswerFile(path: string): Promise<Decoded> {
  try {
    // Read with a bound, since a pipe has no size to check first.
    const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
    if (bytes.length > MAX_FILE_BYTES) {
      return { problem: oversizeMessage(Math.max(bytes.length, (await stat(path)).size)) };
    }
    const decoded = decodeText(bytes);
    return "text" in decoded ? { ...decoded, text: normaliseText(decoded.text) } : decoded;
  } catch (error) {
    return { problem: explainFileError(error) };
  }
}
