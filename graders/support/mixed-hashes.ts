import { INT32_MAX, INT32_MIN, inputsWithExtremeHashes, ownNumbers, probe } from "samekey/laws";

type Hash = (input: number) => number;

/** The shifts of well-known mixers, with a multiplication between each and the next. 0 is no shift. */
const SHIFTS = [
  [16, 13, 16],
  [16, 16, 16],
  [16, 15, 16],
  [16, 15, 15],
  [15, 13, 16],
  [15, 12, 15],
  [15, 15, 15],
  ...[13, 15, 16].flatMap((last) => [
    [0, 13, last],
    [0, 15, last],
    [0, 16, last],
    [0, last],
    [15, last],
    [16, last],
    [last],
  ]),
  [0],
];
const MOST_CONSTANTS = 5;

/** The int32 whose product with `odd` is 1, by Newton's method. */
function inverse(odd: number): number {
  let result = odd;
  for (let i = 0; i < 4; i++) result = Math.imul(result, 2 - Math.imul(odd, result));
  return result;
}

/** Undoes `h ^ (h >>> shift)`. */
function unfold(folded: number, shift: number): number {
  let result = folded;
  for (let by = shift; by > 0 && by < 32; by += shift) result ^= folded >>> by;
  return result;
}

/** The inverses of the mixers that have these shifts, and any of these multipliers. */
function unmixers([shift, ...later]: number[], multipliers: number[]): Hash[] {
  if (later.length === 0) return [(hash) => unfold(hash, shift)];
  const inverses = multipliers.map(inverse);
  return unmixers(later, multipliers).flatMap((unmix) =>
    inverses.map((by) => (hash: number) => unfold(Math.imul(unmix(hash), by), shift)),
  );
}

/**
 * Gives a function from a hash code to an int32 input that should have it, if `hashAt` ends in a
 * mixer of the usual shape. Chance would take billions of calls to meet one particular hash code.
 */
export function invertHash(hashAt: Hash): Hash | undefined {
  const constants = ownNumbers()
    .filter((k) => Number.isInteger(k) && Math.abs(k) > 0xffff && (k | 0) !== 0)
    .slice(0, MOST_CONSTANTS);
  const multipliers = constants.filter((k) => k & 1);
  const offsets = [0, ...constants];
  const works = (guess: Hash): boolean =>
    [0x1234567, 0x2bcdef9].every((hash) => hashAt(guess(hash)) === hash);
  return probe(() => {
    const atZero = hashAt(0);
    for (const shifts of SHIFTS) {
      for (const unmix of unmixers(shifts, multipliers)) {
        // What the mixer is given for the input 0. Math.abs may have hidden the sign of its result.
        const starts = [unmix(atZero), unmix(-atZero)];
        const guesses: Hash[] = [
          ...[...starts, ...offsets].map((start) => (hash: number) => (unmix(hash) - start) | 0),
          ...starts.flatMap((start) => [
            ...offsets.map((k) => (hash: number) => (unmix(hash) - k) ^ (start - k)),
            ...multipliers.map((k) => (hash: number) => Math.imul(unmix(hash) - start, inverse(k))),
            ...multipliers.map((k) => (hash: number) => Math.imul(unmix(hash) ^ start, inverse(k))),
          ]),
        ];
        const found = guesses.find(works);
        if (found) return found;
      }
    }
    return undefined;
  });
}

/** Hash codes that an answer may mistake for "none", or wrap wrongly. */
export function awkwardHashes(): number[] {
  const own = ownNumbers().filter(Number.isInteger);
  return [...new Set([0, INT32_MIN, INT32_MAX, -1, ...own.map((k) => k | 0)])];
}

/** Int32 inputs that are likely to have {@link awkwardHashes}. */
export function inputsWithAwkwardHashes(hashAt: Hash): number[] {
  // Negation leaves 0 and -2^31 where they are.
  const inputFor = invertHash(hashAt) ?? invertHash((input) => -hashAt(input));
  const unmixed = inputFor ? awkwardHashes().map(inputFor) : [];
  return [...new Set([...inputsWithExtremeHashes(hashAt), ...unmixed])];
}
