import { forEachCase, observeKey, ownSizes } from "samekey/laws";
import { cacheKey } from "../../exercises/cache-key/solution.ts";
import { buried, type Json } from "./json-families.ts";

/** Buries two values past each of the answer's own numbers, which may be a limit on depth. */
export function checkAtDepth(a: Json, b: Json, areEqual: boolean, breaks: string): void {
  forEachCase(
    [3, ...ownSizes(130)],
    (depth, trial) => {
      const keyOf = (name: string, value: Json): string => {
        const code = (): string => `${trial.code(buried)}(${trial.code(value)}, ${depth})`;
        return observeKey(trial, cacheKey, trial.define(name, buried(value, depth), code));
      };
      if ((keyOf("a", a) === keyOf("b", b)) === areEqual) return;
      trial.fail({
        message: areEqual
          ? "a and b are equal, but their keys differ."
          : "a and b are different, but have the same key.",
      });
    },
    { breaks },
  );
}
