import type { Message, TransformOptions, TransformResult } from "esbuild-wasm";
import type { Location } from "./report/location.ts";
import { COMPILER_CRASHED } from "./messages.ts";
import type { Shift } from "./meter/apply-edits.ts";
import { instrument } from "./meter/instrument.ts";
import type { Metering } from "./meter/metering.ts";
import { ANSWER_FILE, type Fault } from "./protocol.ts";
import type { GradingRequest } from "./request.ts";

export interface CompileRequest {
  source: string;
  isMetered: boolean;
}

/** A lesson's or the lab's program may do any amount of work within the time limit. */
export function toCompileRequest({ source, suite }: GradingRequest): CompileRequest {
  return { source, isMetered: !suite.isProgram };
}

export type Transform = (source: string, options: TransformOptions) => Promise<TransformResult>;

/** Leads from a place in the code that runs back to the learner's source. */
export interface Origins {
  sourceMap: string;
  shifts: Shift[];
}

type Compiled = { code: string; origins: Origins; metering?: Metering };
export type Compilation = Compiled | { fault: Fault };

const OPTIONS: TransformOptions = {
  loader: "ts",
  format: "cjs",
  target: "es2024",
  sourcemap: "external",
  sourcesContent: false,
  sourcefile: ANSWER_FILE,
  // esbuild-wasm can crash while it logs; errors are read from the rejection.
  logLevel: "silent",
  // Every import, unused or dynamic, becomes a call to require, where the runner judges it.
  supported: { "dynamic-import": false },
  tsconfigRaw: { compilerOptions: { alwaysStrict: true, verbatimModuleSyntax: true } },
};

/** A metered answer may not have optional chains: see `instrument`. */
const METERED_OPTIONS: TransformOptions = {
  ...OPTIONS,
  supported: { ...OPTIONS.supported, "optional-chain": false },
};

/** Strips the types from a source, and adds the meter. Type errors do not count; syntax errors do. */
export async function compile(
  { source, isMetered }: CompileRequest,
  transform: Transform,
): Promise<Compilation> {
  try {
    const { code, map } = await transform(source, isMetered ? METERED_OPTIONS : OPTIONS);
    const { shifts = [], ...program } = isMetered ? instrument(code) : { code };
    return { ...program, origins: { sourceMap: map, shifts } };
  } catch (error) {
    if (error instanceof RangeError)
      return { fault: { verdict: "crashed", message: COMPILER_CRASHED } };
    // The second parser checks a few things that the first does not, such as regular expressions.
    const first =
      error instanceof SyntaxError
        ? { text: error.message.replace(/ \(\d+:\d+\)$/, ""), location: null }
        : (error as { errors?: Message[] }).errors?.[0];
    if (!first) throw error;
    return {
      fault: { verdict: "compile-error", message: explain(first.text), location: locate(first) },
    };
  }
}

function explain(text: string): string {
  return text.startsWith("Top-level await")
    ? "An answer cannot use await outside a function. Move it into an async function."
    : `Syntax error: ${text.slice(0, 300)}.`;
}

function locate({ location }: Pick<Message, "location">): Location | undefined {
  if (!location) return undefined;
  // esbuild counts columns in UTF-8 bytes; editors count UTF-16 units.
  let bytes = 0;
  let column = 1;
  for (const character of location.lineText) {
    if (bytes >= location.column) break;
    const point = character.codePointAt(0) ?? 0;
    bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
    column += character.length;
  }
  return { line: location.line, column };
}
