import { fc, fewerItems, INT32_MAX, INT32_MIN, int32s, scramble } from "samekey/laws";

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
  { power: 9, hashes: [511, -1, INT32_MAX] },
  { power: 0, hashes: upTo(200).map((id) => (id % 50 === 0 ? 0 : scramble(id))) },
];

/** One chain as long as a table may hold. */
export const longChain: Layout = { power: 0, hashes: Array<number>(200).fill(0) };

/** An index here needs 17 bits, so it shows a signed shift and outgrows a 16-bit array. */
export const wideLayout: Layout = { power: 17, hashes: [0x10000, -1, INT32_MIN, INT32_MAX] };

export function* smallerLayouts({ power, hashes }: Layout): Generator<Layout> {
  for (const fewer of fewerItems(hashes)) yield { power, hashes: fewer };
  if (power > 0) yield { power: power - 1, hashes };
}
