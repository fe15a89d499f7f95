import type { Hooks } from "../meter/metering.ts";
import { HOOKS } from "./meter.ts";

export type Exports = Record<string, unknown>;
export type Require = (name: string) => unknown;
type Define = (require: Require, module: { exports: unknown }, exports: unknown) => void;

/** Called indirectly, so that evaluated code sees the global scope and none of the runner's. */
const evaluate = eval;

/** Enough for an assignment's examples and graders. */
const KEPT_TEST_FILES = 32;
const testFiles = new Map<string, Define>();

/** Runs CommonJS code, which reaches the meter through the variable `meter` if it has one. */
export function loadModule(
  code: string,
  fileName: string,
  require: Require,
  meter?: string,
): Exports {
  return run(wrap(code, fileName, meter), require);
}

/** Runs a test file afresh, but keeps it compiled, and so keeps what the engine has learnt of it. */
export function loadTests(code: string, require: Require): void {
  const define = testFiles.get(code) ?? wrap(code, "samekey-tests.js");
  if (testFiles.size >= KEPT_TEST_FILES) testFiles.clear();
  testFiles.set(code, define);
  run(define, require);
}

/** The wrapper shares the first line, so line numbers stay as they are. */
function wrap(code: string, fileName: string, meter = ""): Define {
  // The hooks come from an outer function, so that they are not among the module's `arguments`.
  const wrapped = `((${meter}) => function (require, module, exports) {"use strict";${code}\n})\n//# sourceURL=${fileName}`;
  return (evaluate(wrapped) as (hooks: Hooks) => Define)(HOOKS);
}

function run(define: Define, require: Require): Exports {
  const module = { exports: {} as unknown };
  define(require, module, module.exports);
  // Copied once, so that a getter cannot hand different values to different tests.
  return { ...(module.exports as Exports) };
}
