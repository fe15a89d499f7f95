import { isInt32 } from "./generators.ts";

/** Enough values that any 32-bit hash almost surely repeats: about 18 collisions are expected. */
const BIRTHDAY_LIMIT = 400_000;
const TABLE_BITS = 19;

/** The first two indexes with one hash. Undefined if there are none, or if a hash is not an int32. */
export function findCollision(hashAt: (index: number) => unknown): [number, number] | undefined {
  // Pairs of a hash and its index plus 1. A Map of this size would take most of a run's time.
  const table = new Int32Array(2 << TABLE_BITS);
  for (let index = 0; index < BIRTHDAY_LIMIT; index++) {
    const hash = hashAt(index);
    if (!isInt32(hash)) return undefined;
    let slot = 2 * (Math.imul(hash, 0x9e3779b1) >>> (32 - TABLE_BITS));
    for (; table[slot + 1] !== 0; slot = (slot + 2) % table.length) {
      if (table[slot] === hash) return [table[slot + 1]! - 1, index];
    }
    table[slot] = hash;
    table[slot + 1] = index + 1;
  }
  return undefined;
}
