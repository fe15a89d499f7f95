/** What one run of one answer may use. */
export const LIMITS = {
  answerBytes: 256 * 1024,
  runMilliseconds: 5_000,
  memoryMegabytes: 256,
  outputCharacters: 64 * 1024,
} as const;
