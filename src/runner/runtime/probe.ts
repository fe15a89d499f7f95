import { withoutAdvancingRandom } from "./seeded-random.ts";

/** How the console and the recorder hear of each other. */
export const consoleTap: { isMuted: boolean; aroundPrint?: (print: () => void) => void } = {
  isMuted: false,
};

/** Silences the console, until the function that it returns is called. */
export function mute(): () => void {
  const wasMuted = consoleTap.isMuted;
  consoleTap.isMuted = true;
  return () => void (consoleTap.isMuted = wasMuted);
}

/** Calls the program's code on the recorder's behalf: silently, and with undefined for a throw. */
export function probe<T>(call: () => T): T | undefined {
  const unmute = mute();
  try {
    return withoutAdvancingRandom(call);
  } catch {
    return undefined;
  } finally {
    unmute();
  }
}
