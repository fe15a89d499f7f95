import { Instrumenter } from "@stryker-mutator/instrumenter";
import { type Edit, hashingEdits } from "./hashing-edits.ts";

export interface Mutant {
  /** The changed line as the solution has it, then the change. It names the mutant in lists. */
  label: string;
  source: string;
}

const ignore = (): void => {};
const isOff = (): boolean => false;
const SILENT = {
  ...{ trace: ignore, debug: ignore, info: ignore, warn: ignore, error: ignore, fatal: ignore },
  ...{ isTraceEnabled: isOff, isDebugEnabled: isOff, isInfoEnabled: isOff },
  ...{ isWarnEnabled: isOff, isErrorEnabled: isOff, isFatalEnabled: isOff },
};

/** Replacements by these can bind more loosely than what they replace. */
const NEEDS_BRACKETS = new Set(["LogicalOperator", "ArithmeticOperator", "EqualityOperator"]);

function oneLine(code: string): string {
  const text = code.replace(/\s+/g, " ").trim();
  return text.length > 90 ? `${text.slice(0, 90)}…` : text;
}

async function strykerEdits(source: string): Promise<Edit[]> {
  const { mutants } = await new Instrumenter(SILENT).instrument(
    [{ name: "solution.ts", content: source, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const lines = source.split("\n");
  const offset = ({ line, column }: { line: number; column: number }): number =>
    lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, column);
  return mutants.map(({ location, replacement, mutatorName }) => ({
    start: offset(location.start),
    end: offset(location.end),
    replacement,
    needsBrackets: NEEDS_BRACKETS.has(mutatorName),
  }));
}

/** Every distinct small change to a source, each as a whole answer. */
export async function mutantsOf(source: string): Promise<Mutant[]> {
  const edits = [...(await strykerEdits(source)), ...hashingEdits(source)];
  const lines = source.split("\n");
  const seen = new Set<string>();
  const uses = new Map<string, number>();
  return edits.flatMap(({ start, end, replacement, needsBrackets }) => {
    const [before, after] = [source.slice(0, start), source.slice(end)];
    // Stryker deletes a call without its semicolon, which is the same change as with it.
    const identity = (before + replacement + after).replaceAll(";;", ";");
    if (seen.has(identity)) return [];
    seen.add(identity);

    const change = `${oneLine(source.slice(start, end))} → ${oneLine(replacement)}`;
    const label = `${oneLine(lines[before.split("\n").length - 1] ?? "")} ⟦${change}⟧`;
    const use = (uses.get(label) ?? 0) + 1;
    uses.set(label, use);
    return {
      label: use === 1 ? label : `${label} (${use})`,
      source: before + (needsBrackets ? `(${replacement})` : replacement) + after,
    };
  });
}
