import jsTokens from "js-tokens";

export interface Span {
  text: string;
  colour?: "keyword" | "string" | "constant" | "comment" | "function";
}

const KEYWORDS = new Set(
  `as async await break case catch class const constructor continue default else export extends
  finally for from function if implements import in instanceof interface let new of private public
  readonly return static switch throw try type typeof while yield`.split(/\s+/),
);
const CONSTANTS = new Set(["true", "false", "null", "undefined", "this", "NaN", "Infinity"]);

/** A program's lines, as spans to colour. */
export function colourSource(source: string): Span[][] {
  const tokens = [...jsTokens(source.trimEnd())];
  const lines: Span[][] = [[]];
  tokens.forEach(({ type, value }, index) => {
    const colour = colourOf(type, value, tokens[index + 1]?.value);
    value.split(/\r\n?|[\n\u2028\u2029]/).forEach((text, part) => {
      if (part > 0) lines.push([]);
      if (text) lines.at(-1)!.push({ text, colour });
    });
  });
  return lines;
}

function colourOf(type: string, value: string, next: string | undefined): Span["colour"] {
  if (type.endsWith("Comment")) return "comment";
  if (/String|Template|RegularExpression/.test(type)) return "string";
  if (type === "NumericLiteral" || CONSTANTS.has(value)) return "constant";
  if (KEYWORDS.has(value)) return "keyword";
  return type === "IdentifierName" && next === "(" ? "function" : undefined;
}
