import { decodeText } from "./decode-text.ts";
import { checkFileSize, FileProblem } from "./versioned-file.ts";

/** Throws a {@link FileProblem} if the bytes are not text. */
export function textOf(bytes: Uint8Array): string {
  const decoded = decodeText(bytes);
  if ("problem" in decoded) throw new FileProblem(decoded.problem);
  return decoded.text;
}

export function isLegacyText(bytes: Uint8Array): boolean {
  const decoded = decodeText(bytes);
  return "encoding" in decoded && !decoded.encoding.startsWith("utf-");
}

/** The text of a file chosen in the browser. Rejects with a {@link FileProblem}. */
export async function readChosenFile(file: Blob): Promise<string> {
  checkFileSize(file.size);
  return textOf(new Uint8Array(await file.arrayBuffer()));
}
