import { scramble } from "../../laws/scramble.ts";

let state = 0;

export function reseedRandom(seed: number): void {
  state = scramble(seed);
}

/** Stands in for Math.random, so that a seed repeats a run even of an answer that uses chance. */
export function seededRandom(): number {
  state = (state + 0x9e3779b9) | 0;
  return (scramble(state) >>> 0) / 2 ** 32;
}

/** Runs `call`, then puts the sequence back where it was. */
export function withoutAdvancingRandom<T>(call: () => T): T {
  const before = state;
  try {
    return call();
  } finally {
    state = before;
  }
}
