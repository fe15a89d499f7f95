import { toCode } from "../../laws/to-code.ts";
import { LIMITS } from "../limits.ts";
import { consoleTap } from "./probe.ts";

const PRINTING_METHODS = ["log", "info", "warn", "error", "debug", "dir", "table", "trace"];
const SILENT_METHODS = ["group", "groupCollapsed", "groupEnd", "time", "timeEnd", "count", "clear"];
const FAILURE_CHARACTERS = 4 * 1024;

/** Passes text on until its limit, where it adds a notice. */
class Outlet {
  readonly #limit: number;
  readonly #write: (text: string) => void;
  #remaining: number;

  constructor(limit: number, write: (text: string) => void) {
    this.#limit = this.#remaining = limit;
    this.#write = write;
  }

  get isOpen(): boolean {
    return this.#remaining >= 0;
  }

  take(line: string): void {
    if (!this.isOpen) return;
    const notice = `\n[Output cut at ${this.#limit / 1024} kB.]\n`;
    const text = line.length > this.#remaining ? line.slice(0, this.#remaining) + notice : line;
    this.#remaining -= line.length;
    this.#write(text);
  }
}

let wholeRun: Outlet | undefined;
let oneFailure: Outlet | undefined;

/** Sends a new run's output to `write`. */
export function startOutput(write: (text: string) => void): void {
  oneFailure = undefined;
  consoleTap.isMuted = false;
  wholeRun = new Outlet(LIMITS.outputCharacters, (text) => {
    if (consoleTap.aroundPrint) consoleTap.aroundPrint(() => write(text));
    else write(text);
  });
}

/** Keeps what is printed from now on, however much came before. The result stops, and gives it. */
export function keepOutput(): () => string {
  let kept = "";
  oneFailure = new Outlet(FAILURE_CHARACTERS, (text) => void (kept += text));
  return () => {
    oneFailure = undefined;
    return kept;
  };
}

/** Costs nothing once the limits are reached. */
function print(...values: unknown[]): void {
  if (consoleTap.isMuted || !(wholeRun?.isOpen || oneFailure?.isOpen)) return;
  const line = `${values.map((value) => (typeof value === "string" ? value : toCode(value))).join(" ")}\n`;
  wholeRun?.take(line);
  oneFailure?.take(line);
}

export const CONSOLE = {
  ...Object.fromEntries(PRINTING_METHODS.map((name) => [name, print])),
  ...Object.fromEntries(SILENT_METHODS.map((name) => [name, () => {}])),
  assert(holds: unknown, ...values: unknown[]): void {
    if (!holds) print("Assertion failed", ...values);
  },
};
