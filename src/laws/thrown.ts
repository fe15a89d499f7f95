import { describeThrown } from "./to-code.ts";

/** What an exception or an endless loop breaks, whichever law found it. */
export const NO_RESULT = "The caller gets no result.";

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && /call stack size|too much recursion/i.test(thrown.message);
}

export function isAllocationFailure(thrown: unknown): boolean {
  return (
    thrown instanceof RangeError && /memory|allocation|invalid \w+ length/i.test(thrown.message)
  );
}

/** One sentence for an exception that came out of the code under test. */
export function explainThrown(thrown: unknown): string {
  return isStackOverflow(thrown)
    ? "The call stack overflowed: your code calls itself without end, or too deeply."
    : `Your code threw ${describeThrown(thrown)}`;
}
