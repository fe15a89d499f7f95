import { WRITTEN_MODULE } from "../runner/protocol.ts";

/** A top-level declaration runs until the next line that starts in the first column with a word. */
const DECLARATION =
  /^(?:export )?((?:(?:async )?function\*?|class|interface|type|const) (\w+).*(?:\n+[ \t)\]}>].*)*)/gm;
const CALLABLE = /^(?:async )?function|^class|^const \w+ = (?:async )?(?:<[^=]*>)?\([^]*=>/;
const TYPE = /^(interface|type) /;

/**
 * Statements to add to a test file, which tell the laws how its classes and functions were written.
 * Counterexamples would otherwise show them as compiled: without types, and with the compiler's names.
 */
export function registerWrittenHelpers(source: string): string {
  const declarations = [...source.matchAll(DECLARATION)]
    // Between backticks, a declaration is only text.
    .filter(({ index }) => countBackticks(source.slice(0, index)) % 2 === 0)
    .map(([, text = "", name = ""]) => ({ text, name }));
  const types = declarations.filter(({ text }) => TYPE.test(text));
  const calls = declarations
    // An overload's signature has no body, and a template in the first column ends the match early.
    .filter(
      ({ text }) =>
        CALLABLE.test(text) && /^const|\}$/.test(text) && countBackticks(text) % 2 === 0,
    )
    .map(({ text, name }) => {
      const used = types.filter((type) => new RegExp(`\\b${type.name}\\b`).test(text));
      const written = [...used.map((type) => type.text), text].join("\n\n");
      return `  [typeof ${name} === "function" && ${name}, ${JSON.stringify(written)}],\n`;
    });
  if (calls.length === 0) return "";
  return `\n;require(${JSON.stringify(WRITTEN_MODULE)})([\n${calls.join("")}]);\n`;
}

function countBackticks(text: string): number {
  return text.match(/(?<!\\)`/g)?.length ?? 0;
}
