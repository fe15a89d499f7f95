/** What one run of one answer may use. */
export const LIMITS = {
  answerBytes: 256 * 1024,
  runMilliseconds: 5_000,
  /** For one call into the answer; for one trial, if the answer can go on after it has returned. */
  steps: 20_000_000,
  callDepth: 10_000,
  memoryMegabytes: 256,
  outputCharacters: 64 * 1024,
} as const;
