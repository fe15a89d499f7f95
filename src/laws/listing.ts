import { definitionOf, helperNameOf, publicNameOf, sourceOf } from "./function-source.ts";
import { isData } from "./plain-data.ts";
import { IDENTIFIER, shorten, toCode } from "./to-code.ts";

export interface Line {
  /** An expression, or whole statements. */
  code: string;
  /** The constant that holds the result. */
  variable?: string;
  /** What was observed. */
  note?: string;
  /** Whether the code was allowed to throw. */
  guarded?: boolean;
  /** What the code threw. */
  thrown?: unknown;
}

const MAX_LINES = 150;
const MAX_LINE_LENGTH = 200_000;
const MAX_ALIGNED_WIDTH = 48;

/** The text of a counterexample: its lines, the names in it, and the helpers it relies on. */
export class Listing {
  readonly lines: Line[] = [];
  readonly #names = new Map<object, string>();
  readonly #variables = new Set<string>();
  readonly #helpers = new Map<object, string>();

  /** Declares a variable, with a suffix if the name is taken, and returns the name it got. */
  declare(wanted: string, value: unknown): string {
    let name = wanted;
    for (let suffix = 2; this.#variables.has(name); suffix++) name = `${wanted}${suffix}`;
    this.#variables.add(name);
    // An object keeps its first name, so that a result which is an old object shows as that one.
    if (Object(value) === value && !this.#names.has(value as object))
      this.label(value as object, name);
    return name;
  }

  label(value: object, code: string): void {
    this.#names.set(value, code);
  }

  /** Code for a value that is passed in. */
  input(value: unknown): string {
    return toCode(value, (item) => {
      const name = this.#names.get(item);
      return name ?? (typeof item === "function" ? this.#functionCode(item) : undefined);
    });
  }

  /** A short description of a value that came out. */
  result(value: unknown): string {
    return inOneLine(toCode(value, (item) => this.#names.get(item)));
  }

  /** {@link result}, but showing what plain data holds even if it has a name. */
  contents(value: unknown): string {
    if (!isData(value)) return this.result(value);
    return inOneLine(toCode(value, (item) => (item === value ? undefined : this.#names.get(item))));
  }

  /** The result of a line. A name would say nothing where it is the line's own. */
  observed(value: unknown, line: Line): string {
    const text = this.result(value);
    return text === line.code || text === line.variable ? this.contents(value) : text;
  }

  /** Ends the listing at the line that the host stopped. */
  markStopped(error: unknown): void {
    const index = this.lines.findIndex(({ thrown }) => thrown === error);
    const [line] = index < 0 ? [] : this.lines.splice(index);
    if (line) this.lines.push({ ...line, guarded: false, note: "never returned" });
  }

  #functionCode(fn: { name: string }): string {
    const publicName = publicNameOf(fn);
    if (publicName !== undefined) return publicName;
    if (!IDENTIFIER.test(fn.name)) return sourceOf(fn);
    const name = helperNameOf(fn);
    if (!sourceOf(fn).includes("[native code]")) this.#helpers.set(fn, definitionOf(fn, name));
    return name;
  }

  setup(): string | undefined {
    return [...this.#helpers.values()].join("\n\n") || undefined;
  }

  toString(): string {
    const rows = this.lines.map((line) => ({ code: statement(line), note: line.note }));
    const widths = rows.filter((row) => row.note !== undefined).map((row) => row.code.length);
    const width = widths.reduce((a, b) => (b > a && b <= MAX_ALIGNED_WIDTH ? b : a), 0);
    const text = rows.map(({ code, note }) =>
      note === undefined ? code : `${code.padEnd(width)} // ${note}`,
    );
    if (text.length > MAX_LINES) {
      const omitted = text.length - MAX_LINES;
      text.splice(MAX_LINES / 2, omitted, `// … ${omitted} lines left out …`);
    }
    return text.join("\n");
  }
}

function inOneLine(code: string): string {
  return shorten(code.replace(/\s*[\n\r\u2028\u2029]\s*/g, " "), 240);
}

function statement({ code, variable, guarded }: Line): string {
  const text = shorten(code, MAX_LINE_LENGTH);
  if (variable !== undefined) return `const ${variable} = ${text};`;
  if (guarded) return `try { ${text}; } catch {}`;
  return /^\/\/|[;}]$/.test(text) ? text : `${text};`;
}
