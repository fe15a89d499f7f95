import { INT32_MAX, INT32_MIN } from "samekey/laws";
import { bucketIndex } from "../../exercises/bucket-index/solution.ts";
import type { Call } from "./inputs.ts";
import { remainder } from "./reference.ts";

const SUSPECTS: [formula: (...call: Call) => number, cause: string][] = [
  [(h, c) => h % c, "The remainder keeps the sign of a negative hash, as `%` does."],
  [
    (h, c) => (h + c) % c,
    "Adding the capacity once does not lift a hash below `-capacity` to 0. Take the remainder first.",
  ],
  [
    (h, c) => (h < 0 ? (h % c) + c : h % c),
    "A remainder of 0 is in range already. Add the capacity only when the remainder is negative.",
  ],
  [
    (h, c) => Math.abs(h) % c,
    "A negative hash is mirrored, as by Math.abs. The remainder counts back from the end of the table.",
  ],
  [
    (h, c) => (h >>> 0) % c,
    "Reading a negative hash as unsigned adds 2³², which changes the remainder unless the capacity is a power of two.",
  ],
  [
    (h, c) => (h & INT32_MAX) % c,
    "Clearing the sign bit adds 2³¹ to a negative hash, which changes the remainder unless the capacity is a power of two.",
  ],
  [
    (h, c) => h & (c - 1),
    "This is `hash & (capacity - 1)`, which is the remainder only when the capacity is a power of two.",
  ],
  [
    (h, c) => h - Math.floor(h * (1 / c)) * c,
    "The quotient is one out, as it is when `1 / capacity` is rounded. `%` is exact.",
  ],
  [
    (h, c) => remainder((h + c) | 0, c),
    "`hash + capacity` wraps round at 32 bits, which changes the remainder. Take the remainder first.",
  ],
  [
    (h, c) => (h >= 0 ? h % c : (c - ((-h | 0) % c)) % c),
    "Negating −2³¹ in 32 bits leaves it negative. Take the remainder first.",
  ],
  [
    (h, c) => (h + c * 2 ** 31) % c,
    "Adding a huge multiple of the capacity passes 2⁵³, and the sum is rounded. Take the remainder first.",
  ],
];

/** Formulas can agree on one call, so a suspect must predict these too. */
const WITNESSES: Call[] = [
  [-12_345, 1_001],
  [12_345, 1_001],
  [-3, 10],
  [-20, 10],
  [49, 49],
  [INT32_MAX, 1_000_000_007],
  [INT32_MIN, 1_000_000_007],
];

export function diagnose(call: Call, index: number): string | undefined {
  return SUSPECTS.find(
    ([formula]) =>
      formula(...call) === index &&
      WITNESSES.every((witness) => formula(...witness) === bucketIndex(...witness)),
  )?.[1];
}
