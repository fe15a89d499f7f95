import { toCode } from "../../laws/to-code.ts";
import { LIMITS } from "../limits.ts";
import { consoleTap } from "./probe.ts";

const PRINTING_METHODS = ["log", "info", "warn", "error", "debug", "dir", "table", "trace"];
const SILENT_METHODS = ["group", "groupCollapsed", "groupEnd", "time", "timeEnd", "count", "clear"];

/** A console that passes text to `write` until the output limit, and then costs nothing. */
export function createCapturedConsole(write: (text: string) => void): {
  console: object;
  reset(): void;
} {
  let remaining: number = LIMITS.outputCharacters;

  function print(...values: unknown[]): void {
    if (remaining < 0 || consoleTap.isMuted) return;
    const line = `${values.map((value) => (typeof value === "string" ? value : toCode(value))).join(" ")}\n`;
    const notice = `\n[Output cut at ${LIMITS.outputCharacters / 1024} kB.]\n`;
    const text = line.length > remaining ? line.slice(0, remaining) + notice : line;
    if (consoleTap.aroundPrint) consoleTap.aroundPrint(() => write(text));
    else write(text);
    remaining -= line.length;
  }

  const console = {
    ...Object.fromEntries(PRINTING_METHODS.map((name) => [name, print])),
    ...Object.fromEntries(SILENT_METHODS.map((name) => [name, () => {}])),
    assert(holds: unknown, ...values: unknown[]): void {
      if (!holds) print("Assertion failed", ...values);
    },
  };
  return { console, reset: () => void (remaining = LIMITS.outputCharacters) };
}
