import { fc, ownNumbers, ownSizes } from "samekey/laws";

export type Order = [multiplier: number, count: number];

export const orders = fc.tuple(fc.integer({ min: 2, max: 93 }), fc.integer({ min: 2, max: 130 }));

export function examples(): Order[] {
  const ownMultipliers = ownNumbers().filter((k) => Number.isInteger(k) && k > 2 && k < 93);
  const nearPowers = [7, 8, 9, 10, 16, 17, 27, 28, 32, 33, 64, 65, 100, 129, 256, 257];
  return [
    ...Array.from({ length: 92 }, (_, index): Order => [index + 2, 2 + (index % 4)]),
    ...[...nearPowers, ...ownSizes(1_000)].map((count, index): Order => [93 - (index % 40), count]),
    ...ownMultipliers.map((multiplier): Order => [multiplier, 130]),
    [31, 513],
    [2, 1000],
    [93, 1000],
  ];
}

/** Orders in a row that a cache confuses if it joins, adds or drops its arguments. */
export const sequences: Order[][] = [
  [
    [2, 34],
    [23, 4],
  ],
  [
    [45, 6],
    [4, 56],
  ],
  [
    [5, 9],
    [5, 17],
    [5, 2],
  ],
  [
    [6, 7],
    [7, 6],
  ],
  [
    [8, 7],
    [9, 7],
  ],
];

/** An example that fails may do so with fewer strings. */
export function* fewerStrings([multiplier, count]: Order): Generator<Order> {
  for (const fewer of [2, 3, count >> 1, count - 1]) {
    if (fewer >= 2 && fewer < count) yield [multiplier, fewer];
  }
}
