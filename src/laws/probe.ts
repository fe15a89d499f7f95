import { host } from "./host.ts";

/**
 * Asks the code under test a question on the side, to aim an input or to find evidence for a cause.
 * Nothing is shown to the learner. Gives undefined if the code throws or runs away.
 */
export function probe<T>(ask: () => T): T | undefined {
  // An earlier stop is not this probe's to clear.
  if (host.isStopped()) return undefined;
  const unmute = host.mute();
  host.startTrial();
  try {
    const result = ask();
    return host.takeRunaway() ? undefined : result;
  } catch {
    host.takeRunaway();
    return undefined;
  } finally {
    unmute();
  }
}
