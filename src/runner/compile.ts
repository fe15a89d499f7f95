import type { Message, TransformOptions, TransformResult } from "esbuild-wasm";
import type { Location } from "./location.ts";
import { ANSWER_FILE, type Fault } from "./protocol.ts";

export type Transform = (source: string, options: TransformOptions) => Promise<TransformResult>;

type Compiled = { code: string; map: string };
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

const LOOKALIKES: [RegExp, string][] = [
  [
    /[‘’‚“”„]/,
    "This line has curly quotes, which phones and word processors put in. Retype them as straight quotes: \" or '.",
  ],
  [/[–—−]/, "This line has a typographic dash. Retype it as - or --."],
];

/** Strips the types from an answer. Type errors do not count; syntax errors do. */
export async function compile(source: string, transform: Transform): Promise<Compilation> {
  try {
    const { code, map } = await transform(source, OPTIONS);
    return { code, map };
  } catch (error) {
    const first = (error as { errors?: Message[] }).errors?.[0];
    if (!first) throw error;
    return {
      fault: { verdict: "compile-error", message: explain(first), location: locate(first) },
    };
  }
}

function explain({ text, location }: Message): string {
  if (text.startsWith("Top-level await")) {
    return "An answer cannot use await outside a function. Move it into an async function.";
  }
  // esbuild quotes the character that it stopped at, sometimes as an escape.
  const quoted = text.replace(/\\u([\da-f]{4})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const suspect = /unterminated string/i.test(text) ? (location?.lineText ?? "") : quoted;
  const advice = LOOKALIKES.find(([pattern]) => pattern.test(suspect))?.[1];
  return [`Syntax error: ${text.slice(0, 300)}.`, advice].filter(Boolean).join(" ");
}

function locate({ location }: Message): Location | undefined {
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
