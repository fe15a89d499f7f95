import { ownSizes, type Trial } from "samekey/laws";

const MAX_LENGTH = 1_500_000;

/** The most bytes in a law that hashes them many times. */
const MOST_REPEATED = 70_000;

/** These lengths, and those at which the answer may change its method, shortest first. */
export function lengths(...usual: number[]): number[] {
  return [...new Set([...usual, ...ownSizes(MOST_REPEATED)])].sort((a, b) => a - b);
}

/** The longest inputs show a cap, or an answer that fills the stack. */
export const longestLengths = (): number[] => [
  ...ownSizes(MAX_LENGTH).filter((size) => size > MOST_REPEATED),
  MAX_LENGTH,
];

/** The bytes 1 to 251, over and over. */
export function pattern(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let i = 0; i < Math.min(length, 251); i++) bytes[i] = i + 1;
  for (let filled = 251; filled < length; filled *= 2) bytes.copyWithin(filled, 0, filled);
  return bytes;
}

export function definePattern(trial: Trial, name: string, length: number): Uint8Array {
  const code = `Uint8Array.from({ length: ${length} }, (_, i) => (i % 251) + 1)`;
  return trial.define(name, pattern(length), length > 8 ? code : undefined);
}

type View = [length: number, start: number, end: number];

export const views = (): View[] => [
  [2, 1, 1],
  ...lengths(1, 8, 9, 74).flatMap((size): View[] => [
    [size + 1, 1, size + 1],
    [size + 1, 0, size],
    [size + 8, 4, size + 4],
  ]),
];

export const edits = (): [length: number, at: number][] =>
  lengths(1, 3, 100).flatMap((length) =>
    [...new Set([0, length >> 1, length - 1])].map((at): [number, number] => [length, at]),
  );
