import { fc, INT32_MAX, INT32_MIN, int32s } from "samekey/laws";

/** Key `id` has the hash code `hashes[id % hashes.length]`. */
interface Requests {
  hashes: number[];
  ids: number[];
}

export const requests = fc.record({
  hashes: fc.array(int32s(), { minLength: 1, maxLength: 3 }),
  ids: fc.array(fc.nat(6), { maxLength: 20, size: "max" }),
});
export const examples: Requests[] = [
  { hashes: [0], ids: [0, 0] },
  { hashes: [0], ids: [0, 1, 0, 1, 2, 0, 1, 2] },
  { hashes: [-1, INT32_MIN, INT32_MAX], ids: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5] },
  { hashes: [7], ids: Array.from({ length: 60 }, (_, index) => index % 30) },
];

export function spread(id: number): number {
  const product = Math.imul(id, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b);
}
