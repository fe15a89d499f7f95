import type { Hooks } from "../meter/metering.ts";
import { HOOKS } from "./meter.ts";

export type Exports = Record<string, unknown>;
export type Require = (name: string) => unknown;

/** Called indirectly, so that evaluated code sees the global scope and none of the runner's. */
const evaluate = eval;

/**
 * Runs CommonJS code, which reaches the meter through the variable `meter` if it has one. The wrapper
 * shares the first line, so line numbers stay as they are.
 */
export function loadModule(
  code: string,
  fileName: string,
  require: Require,
  meter?: string,
): Exports {
  // The hooks come from an outer function, so that they are not among the module's `arguments`.
  const wrapped = `((${meter ?? ""}) => function (require, module, exports) {"use strict";${code}\n})\n//# sourceURL=${fileName}`;
  const define = (evaluate(wrapped) as (hooks: Hooks) => (...args: unknown[]) => void)(HOOKS);
  const module = { exports: {} as unknown };
  define(require, module, module.exports);
  // Copied once, so that a getter cannot hand different values to different tests.
  return { ...(module.exports as Exports) };
}
