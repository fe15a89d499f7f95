import { fc, INT32_MAX as MAX, INT32_MIN as MIN, isInt32, ownNumbers } from "samekey/laws";

export type Point = [x: number, y: number];

/** Each layout with every point first in turn, and with its axes swapped or mirrored. */
function turned(...layouts: Point[][]): Point[][] {
  return layouts
    .flatMap((points) => [
      points,
      points.map(([x, y]): Point => [y, x]),
      points.map(([x, y]): Point => [x, ~y]),
    ])
    .flatMap((points) =>
      points.map((_, index) => [...points.slice(index), ...points.slice(0, index)]),
    );
}

export const lineLayouts = turned(
  [
    [0, 0],
    [0, 1],
    [0, -2],
  ],
  [
    [0, 0],
    [2, 4],
    [-3, -6],
  ],
  [
    [0, 0],
    [1, 1],
    [1, -1],
  ],
  [
    [0, 0],
    [1, 12],
    [11, 2],
  ],
  [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ],
  [
    [0, 0],
    [1, 31],
    [2, 0],
  ],
  [
    [1, 1],
    [4, 2],
    [10, 4],
    [7, 9],
  ],
);

export const distantLayouts = turned(
  [
    [0, 0],
    [MAX, MAX - 1],
    [MAX - 1, MAX - 2],
  ],
  [
    [MIN, MIN],
    [MAX, MAX - 1],
    [MAX - 1, MAX - 2],
  ],
  [
    [MIN, MIN],
    [0, 0],
    [MAX, MAX],
  ],
  [
    [MIN, 0],
    [0, 1],
    [MAX - 1, 2],
  ],
  [
    [MIN, -2],
    [-(2 ** 30), -1],
    [2 ** 30, 1],
  ],
  [
    [0, MAX],
    [0, 0],
    [1, MIN],
  ],
  [
    [0, 0],
    [2 ** 30, 1],
    [2 ** 30, 3],
  ],
  [
    [0, 0],
    [65536, 0],
    [0, 65536],
  ],
  [
    [MIN, MIN],
    [MAX, MIN],
    [MIN, MAX],
  ],
  [
    [MIN, 0],
    [MAX, 1],
    [MIN + 1, -1],
  ],
  [
    [MIN, MIN],
    [MIN + 1431655765, MIN + 1431655764],
    [MAX, MAX - 3],
  ],
);

export const repeatedPointLayouts = turned(
  [
    [1, 1],
    [1, 1],
    [1, 1],
  ],
  [
    [0, 0],
    [0, 0],
    [1, 2],
    [2, 1],
  ],
  [
    [0, 0],
    [0, 0],
    [1, 2],
    [1, 2],
  ],
);

/** Three points with these two steps from the first, if there is room for them. */
function corner(...steps: Point[]): Point[][] {
  const from = (axis: number): number => (steps.every((step) => isInt32(step[axis])) ? 0 : MIN);
  const points = [[0, 0], ...steps].map(([dx, dy]): Point => [from(0) + dx, from(1) + dy]);
  return points.flat().every(isInt32) ? [points] : [];
}

/** Three points that miss a line by the least amount, `size` apart. */
const nearMiss = (size: number): Point[][] => corner([size, size - 1], [size - 1, size - 2]);

/** Layouts that go wrong if `k` is a multiplier, a modulus, a stand-in slope or a limit. */
function aimedAt(k: number): Point[][] {
  const rise = Math.ceil(k / MAX);
  const reach = Math.min(k - 1, MAX);
  return [
    ...corner([1, 0], [0, k]),
    ...corner([1, k + 1], [2, 1]),
    ...corner([1, k - 1], [2, -1]),
    ...corner([1, k], [0, 1]),
    ...corner([1, k + 1], [1, 1]),
    // The cross product is k.
    ...corner([MAX, 1], [Number(BigInt(MAX) * BigInt(rise) - BigInt(k)), rise]),
    ...nearMiss(reach),
    [
      [-reach, -reach],
      [reach, reach - 1],
      [reach - 1, reach - 2],
    ],
  ];
}

const constants = ownNumbers()
  .map((k) => Math.round(Math.abs(k) < 1 ? 1 / Math.abs(k) : Math.abs(k)))
  .filter((k) => k > 2 && k < 2 ** 64);
export const aimedLayouts = [
  ...turned(...constants.flatMap(aimedAt)),
  ...[2 ** 16, 2 ** 32].flatMap(aimedAt),
  ...[13, 20, 27, 28, 30].flatMap((power) => nearMiss(2 ** power)),
];

/** Points far apart on one line, of which some are nudged off it. */
export const nearlyInLine = fc
  .tuple(
    fc.integer({ min: -(2 ** 28), max: 2 ** 28 }),
    fc.integer({ min: -(2 ** 28), max: 2 ** 28 }),
    fc.array(fc.tuple(fc.integer({ min: -7, max: 7 }), fc.constantFrom(0, 0, 0, 1)), {
      minLength: 3,
      maxLength: 6,
    }),
  )
  .map(([dx, dy, places]) =>
    places.map(([times, nudge]): Point => [times * dx + 5, times * dy + nudge]),
  );

export interface Crowd {
  code: string;
  pointAt(i: number): Point;
  most: number;
}

/** Sixty points each. No line meets a parabola three times, so only the others make a long one. */
export const crowds: Crowd[] = [
  { code: "[i, 2 * i]", pointAt: (i) => [i, 2 * i], most: 60 },
  { code: "[7, 7]", pointAt: () => [7, 7], most: 60 },
  {
    code: "(i < 57 ? [i, i * i] : [100, 1e6 + i])",
    pointAt: (i) => (i < 57 ? [i, i * i] : [100, 1e6 + i]),
    most: 3,
  },
  {
    code: "(i % 16 ? [i, i * i] : [100, 1e6 + i])",
    pointAt: (i) => (i % 16 ? [i, i * i] : [100, 1e6 + i]),
    most: 4,
  },
  // A long line comes first, and a longer one after it.
  { code: "(i < 29 ? [i, -1] : [-1, i])", pointAt: (i) => (i < 29 ? [i, -1] : [-1, i]), most: 31 },
];
