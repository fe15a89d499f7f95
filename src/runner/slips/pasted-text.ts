// What comes along when code is copied from a chat, a document or a test file.
import { type Evidence, lineAt, locationOf, type Slip } from "./evidence.ts";

export function markdownFence({ source }: Evidence): Slip | undefined {
  const location = locationOf(source, /^[ \t]*(```|~~~)[\w ]*$/m);
  const message =
    "A Markdown fence was pasted with the code. Delete the lines of ``` and any text outside them.";
  return location && { message, location };
}

/** The language takes these for letters or refuses them. Spaces and the byte-order mark are harmless. */
const INVISIBLE = /(?![\s\uFEFF])[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}\u2800]/u;

export function invisibleCharacter({ code }: Evidence): Slip | undefined {
  const location = locationOf(code, INVISIBLE);
  if (!location) return undefined;
  const point = INVISIBLE.exec(code)![0].codePointAt(0)!;
  const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
  return {
    message: `There is an invisible character (${name}) on line ${location.line}, at column ${location.column}. A name that holds one is another name. Delete it, or retype the line.`,
    location,
  };
}

const LOOKALIKES: [RegExp, string][] = [
  [
    /[‘’‚“”„]/,
    "This line has curly quotes, which phones and word processors put in. Retype them as straight quotes: \" or '.",
  ],
  [/[–—−]/, "This line has a typographic dash. Retype it as - or --."],
];

export function lookalikeCharacter({ source, message, location }: Evidence): Slip | undefined {
  // esbuild quotes the character that it stopped at, sometimes as an escape.
  const quoted = message.replace(/\\u([\da-f]{4})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const suspect = /unterminated string/i.test(message) ? lineAt(source, location) : quoted;
  const advice = LOOKALIKES.find(([pattern]) => pattern.test(suspect))?.[1];
  return advice ? { message: `${message} ${advice}`, location } : undefined;
}

const TEST_NAME = /\b(it|test|describe|expect) is not defined|variable: (it|test|describe|expect)$/;
const TEST_IMPORT =
  /^"(vitest|@jest\/globals|node:test|\.\/(solution|answer)(\.[jt]s)?)" cannot be imported/;

export function pastedTest({ code, message, location }: Evidence): Slip | undefined {
  const isTest = TEST_NAME.test(message) || TEST_IMPORT.test(message);
  const declaresTest = /^\s*(it|test|describe|expect)\s*[(.]/m.test(code);
  if (!isTest || !declaresTest) return undefined;
  return {
    message: `A test was pasted into the answer. Delete it and its imports: the examples run by themselves. (${message.replace(/\.$/, "")}.)`,
    location,
  };
}
