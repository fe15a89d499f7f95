import { explainThrown } from "../../laws/thrown.ts";
import { registerExports } from "../../laws/function-source.ts";
import { shorten } from "../../laws/to-code.ts";
import { OUT_OF_MEMORY } from "../messages.ts";
import { ANSWER_FILE, type Fault, type Job } from "../protocol.ts";
import { isOutOfMemory, locate } from "./explain-failure.ts";
import { type Exports, loadModule } from "./load-module.ts";
import { isRunaway, takeRunaway } from "./meter.ts";

/**
 * Runs the answer's top level. A fault goes to `reportFault` at once, so that an answer cannot
 * hide a forbidden import by catching the error.
 */
export function loadAnswer(
  { code, metering, suite }: Job,
  libraries: Record<string, unknown>,
  reportFault: (fault: Fault) => void,
): Exports | undefined {
  function require(name: string): unknown {
    if (suite.imports.includes(name)) return libraries[name];
    const allowed = suite.imports.map((module) => `"${module}"`).join(" and ");
    const rule = allowed
      ? `An answer may import only ${allowed}.`
      : "This exercise allows no imports.";
    const error = new Error(`"${shorten(String(name), 100)}" cannot be imported. ${rule}`);
    reportFault({ verdict: "compile-error", message: error.message, location: locate(error) });
    throw error;
  }

  let exports: Exports;
  try {
    exports = loadModule(code, ANSWER_FILE, require, metering?.variable);
    const runaway = takeRunaway();
    if (runaway) throw runaway;
  } catch (thrown) {
    reportFault(faultFromThrown(takeRunaway() ?? thrown));
    return undefined;
  }

  const missing = suite.exports.find((name) => exports[name] === undefined);
  if (missing !== undefined) {
    reportFault({ verdict: "compile-error", message: missingExportMessage(missing, exports) });
    return undefined;
  }
  registerExports(exports);
  return exports;
}

/** The fault for an error that no test was there to catch. */
export function faultFromThrown(thrown: unknown): Fault {
  if (isOutOfMemory(thrown)) return { verdict: "crashed", message: OUT_OF_MEMORY };
  const location = locate(thrown);
  if (isRunaway(thrown))
    return {
      verdict: "timeout",
      message: `${(thrown as Error).message} This was outside any test.`,
      location,
    };
  // The engine checks a few things that the compiler does not, such as regular expressions.
  if (thrown instanceof SyntaxError && !location) {
    return { verdict: "compile-error", message: `Syntax error: ${shorten(thrown.message, 300)}.` };
  }
  return { verdict: "crashed", message: explainThrown(thrown).replace(/\.?$/, "."), location };
}

function missingExportMessage(missing: string, exports: Exports): string {
  const names = Object.keys(exports);
  const nearMiss = names.find((name) => name.toLowerCase() === missing.toLowerCase());
  let remedy = "Put `export` before its declaration, and keep that name.";
  if (nearMiss !== undefined && nearMiss !== missing)
    remedy = `It exports ${nearMiss}: check the capitals.`;
  else if (names.includes("default")) remedy = "Write `export` instead of `export default`.";
  return `Your answer does not export ${missing}. ${remedy}`;
}
