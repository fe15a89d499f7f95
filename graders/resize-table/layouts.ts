import { fc, INT32_MIN, int32s } from "samekey/laws";

export interface Layout {
  power: number;
  hashes: number[];
}
export const upTo = (count: number): number[] => [...Array(count).keys()];
export const layouts = fc.record({
  power: fc.nat(4),
  hashes: fc.array(int32s(), { maxLength: 14 }),
});
export const examples: Layout[] = [
  { power: 0, hashes: [] },
  { power: 0, hashes: [0] },
  { power: 1, hashes: [1, 3] },
  { power: 2, hashes: [0, 0, 0] },
  { power: 2, hashes: [8, 0, 16, 0] },
  { power: 1, hashes: [0x20000, -1, INT32_MIN, 0x70000] },
  { power: 4, hashes: [1] },
  { power: 4, hashes: upTo(12) },
  { power: 4, hashes: upTo(13) },
  ...[192, 193, 200].map((count) => ({ power: 3, hashes: upTo(count) })),
];
