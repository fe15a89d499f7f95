import { INT32_MAX as MAX, INT32_MIN as MIN } from "samekey/laws";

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
