export type Exports = Record<string, unknown>;
export type Require = (name: string) => unknown;

/** Called indirectly, so that evaluated code sees the global scope and none of the runner's. */
const evaluate = eval;

/** Runs CommonJS code. The wrapper shares the first line, so line numbers stay as they are. */
export function loadModule(code: string, fileName: string, require: Require): Exports {
  const wrapped = `(function (require, module, exports) {"use strict";${code}\n})\n//# sourceURL=${fileName}`;
  const define = evaluate(wrapped) as (...args: unknown[]) => void;
  const module = { exports: {} as unknown };
  define(require, module, module.exports);
  // Copied once, so that a getter cannot hand different values to different tests.
  return { ...(module.exports as Exports) };
}
