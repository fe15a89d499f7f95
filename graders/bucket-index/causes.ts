import { INT32_MAX } from "samekey/laws";
import { bucketIndex } from "../../exercises/bucket-index/solution.ts";
import type { Call } from "./inputs.ts";
import { remainder } from "./reference.ts";

export function explainOutside([hash, capacity]: Call, index: number): string | undefined {
  if (index === capacity)
    return "A remainder of 0 is in range already. Add the capacity only when the remainder is negative.";
  if (!(index < 0 && hash < 0)) return undefined;
  return index === hash % capacity
    ? "`%` keeps the sign of a negative number, and the number on its left was negative."
    : undefined;
}

export function explainWrongBucket([hash, capacity]: Call, index: number): string | undefined {
  if (index < 0 || index >= capacity) return explainOutside([hash, capacity], index);
  const suspects: [formula: (hash: number, capacity: number) => number, cause: string][] = [
    [
      (h, c) => Math.abs(h) % c,
      "Math.abs mirrors a negative hash. The remainder counts back from the end of the table.",
    ],
    [
      (h, c) => (h >>> 0) % c,
      "`>>> 0` adds 2³² to a negative hash, which changes the remainder unless the capacity is a power of two.",
    ],
    [
      (h, c) => (h & INT32_MAX) % c,
      "Clearing the sign bit adds 2³¹ to a negative hash, which changes the remainder unless the capacity is a power of two.",
    ],
    [
      (h, c) => h & (c - 1),
      "`hash & (capacity - 1)` is the remainder only when the capacity is a power of two.",
    ],
  ];
  // Several formulas can agree on one input; a second input tells them apart.
  const probe: Call = [-12_345, 1_001];
  const probed = bucketIndex(...probe);
  const match = suspects.find(
    ([formula]) => formula(hash, capacity) === index && formula(...probe) === probed,
  );
  if (match) return match[1];
  return probed === remainder(...probe) && Math.max(Math.abs(hash), capacity) > 2 ** 22
    ? "A sum, product or negation grew too large, and was cut or rounded. Take the remainder first."
    : undefined;
}
