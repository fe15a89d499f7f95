import { probe } from "samekey/laws";

/** Most of the arguments that the command line's stack can hold, and more than a browser's can. */
const PADDING = 800_000;

/** More arguments than fit beside the padding. */
export const OVERFLOWING_LENGTH = 320_000;

/**
 * Whether `call` works with the stack mostly full. If it does on a long input, it does not pass that
 * input as arguments, and a still longer one would only cost steps. Any doubt gives false.
 */
export function needsLittleStack(call: () => unknown): boolean {
  const finishes = (): boolean => (call(), true);
  return (
    probe(() => Reflect.apply(finishes, undefined, new Array(PADDING).fill(0)) as boolean) ?? false
  );
}
