import { fc, mapValues, strings } from "samekey/laws";

/** Each layer is a list of the key's one value, or empty if it lacks the key. */
export interface Settings {
  key: string;
  held: unknown[][];
  byDefault: unknown;
}

export const settings = fc.record({
  key: strings(),
  held: fc.array(fc.array(mapValues(), { maxLength: 1 }), { maxLength: 4 }),
  byDefault: mapValues(),
});
const holding = (...held: unknown[][]): Settings => ({ key: "a", held, byDefault: 99 });
export const examples = [
  holding(),
  holding([1], [2]),
  holding([], [1], [], [2]),
  ...[undefined, null, 0, "", false, NaN, [1], () => 5].flatMap((value) => [
    holding([value], [2]),
    holding([], [value]),
    { ...holding([]), byDefault: value },
  ]),
  holding(...Array.from({ length: 19 }, () => []), [1]),
];
