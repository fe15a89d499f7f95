import { probe } from "./probe.ts";

/**
 * Int32 inputs for which `hashAt` gives 0 and -2^31, where `Math.abs` and "not yet computed" go wrong.
 * They are solved for bit by bit, which works for sums, products, XORs and left shifts, with or
 * without `Math.abs`. For any other hash they are arbitrary.
 */
export function inputsWithExtremeHashes(hashAt: (input: number) => number): number[] {
  const lowBits = (input: number, count: number): number => hashAt(input) << (32 - count);
  const solved = probe(() => {
    let input = 0;
    for (let count = 1; count < 32; count++) {
      if (lowBits(input, count) === 0) continue;
      let bit = count - 1;
      while (bit >= 0 && lowBits(input ^ (1 << bit), count) !== 0) bit--;
      if (bit < 0) return [];
      input ^= 1 << bit;
    }
    const others = Array.from({ length: 32 }, (_, bit) => input ^ (1 << (31 - bit)));
    return [input, ...others.filter((other) => lowBits(other, 31) === 0)];
  });
  return solved ?? [];
}
