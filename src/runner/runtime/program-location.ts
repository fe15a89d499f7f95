import type { Location } from "../report/location.ts";
import { ANSWER_FILE } from "../protocol.ts";

const PROGRAM_FRAME = new RegExp(`${ANSWER_FILE}:(\\d+):(\\d+)`);
const KEY_METHOD = /\b(?:equals|hashCode|compareTo)(?: \(|@)/;

/** The innermost place in the program's compiled code that is outside a key's own methods. */
export function locateIn({ stack }: Error): Location | undefined {
  const frames = String(stack)
    .split("\n")
    .filter((frame) => PROGRAM_FRAME.test(frame));
  const outside = frames[frames.findLastIndex((frame) => KEY_METHOD.test(frame)) + 1];
  const found = PROGRAM_FRAME.exec(outside ?? "");
  return found ? { line: Number(found[1]), column: Number(found[2]) } : undefined;
}
