import { fc } from "samekey/laws";
import { type Colour, colours } from "./colours.ts";

export type Snap = [colour: Colour, palette: Colour[]];

export const snaps = fc.tuple(colours, fc.array(colours, { minLength: 1, maxLength: 6 }));
const black: Colour = [0, 0, 0, 0];

export const nearestExamples: Snap[] = [
  [black, [[255, 255, 255, 3]]],
  [
    black,
    [
      [0, 0, 3, 0],
      [2, 2, 0, 0],
    ],
  ],
  [
    black,
    [
      [0, 0, 3, 0],
      [2, 2, 2, 0],
    ],
  ],
  [
    black,
    [
      [0, 1, 255, 0],
      [255, 0, 0, 0],
    ],
  ],
  [[255, 255, 255, 2], Array.from({ length: 20 }, (_, index): Colour => [index, 0, index, 5])],
];

export const tieExamples: Snap[] = [
  [
    black,
    [
      [1, 0, 0, 0],
      [0, 0, 1, 0],
    ],
  ],
  [
    black,
    [
      [255, 0, 0, 0],
      [0, 0, 255, 5],
    ],
  ],
  [
    [187, 0, 0, 0],
    [
      [170, 0, 0, 2],
      [204, 0, 0, 3],
    ],
  ],
  [
    black,
    [
      [0, 0, 3, 0],
      [1, 2, 2, 0],
      [0, 0, 3, 5],
    ],
  ],
  // Ties that rounding can split, between colours that are no rotation of each other.
  [
    black,
    [
      [0, 3, 3, 0],
      [1, 1, 4, 0],
    ],
  ],
  [
    black,
    [
      [0, 0, 9, 0],
      [1, 4, 8, 0],
      [3, 6, 6, 0],
      [4, 4, 7, 0],
    ],
  ],
  // A numeric collation puts "#9…" before "#10…".
  [
    [85, 0, 0, 0],
    [
      [16, 0, 0, 0],
      [154, 0, 0, 0],
    ],
  ],
];
