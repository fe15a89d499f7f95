import { fc, int32s, scramble } from "samekey/laws";

export type Token = [id: string, hash: number];
export type Search = [text: Token[], pattern: Token[]];

export const coded = (codes: number[], name = "t"): Token[] =>
  codes.map((code) => [`${name}${code}`, code]);
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
export const repeat = (codes: number[], times: number): number[] =>
  range(times).flatMap(() => codes);

export const searches = fc.tuple(int32s(), int32s()).chain(([a, b]) => {
  const token = fc.constantFrom<Token>(["a", a], ["b", b], ["c", a]);
  return fc.tuple(
    fc.array(token, { maxLength: 20, size: "max" }),
    fc.array(token, { minLength: 1, maxLength: 3 }),
  );
});
const noise = coded(range(1000).map(scramble));
export const longText = noise.slice(0, 200);
export const largeSearches: Search[] = [
  [coded(repeat([0, 1], 30)), coded([0, 1, 0, 1, 0, 2])],
  [coded(repeat([7], 60)), coded(repeat([7], 10))],
  [noise, noise.slice(800)],
];

/** The Thue–Morse sequence, which collides with its complement modulo 2³² for every odd base. */
export const parity = range(128).map((index) => index.toString(2).replaceAll("0", "").length % 2);
