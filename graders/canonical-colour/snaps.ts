import { fc } from "samekey/laws";
import { type Colour, colours, ownColours, STYLES } from "./colours.ts";

export type Snap = [colour: Colour, palette: Colour[]];

export const snaps = fc.tuple(colours, fc.array(colours, { minLength: 1, maxLength: 6 }));
const black: Colour = [0, 0, 0, 0];
const white: Colour = [255, 255, 255, 2];

/** The nearer colour wins by 1 or 2, and sorts after the other. */
const narrowWins: Snap[] = [
  [
    black,
    [
      [0, 1, 1, 0],
      [1, 0, 0, 0],
    ],
  ],
  [
    [1, 0, 0, 0],
    [black, [1, 0, 0, 5]],
  ],
  [
    black,
    [
      [0, 1, 16, 0],
      [16, 0, 0, 0],
    ],
  ],
  [
    black,
    [
      [1, 255, 255, 0],
      [255, 255, 0, 0],
    ],
  ],
  [
    black,
    [
      [253, 255, 255, 0],
      [254, 254, 255, 0],
    ],
  ],
  [
    white,
    [
      [1, 255, 0, 0],
      [255, 1, 1, 0],
    ],
  ],
  [white, [black, [0, 0, 1, 0]]],
  // Distances on both sides of 2^15, 2^16 and 2^17.
  ...[104, 147, 209].map((v): Snap => [
    black,
    [
      [v + 1, v + 1, v + 1, 0],
      [v, v, v, 0],
    ],
  ]),
];

/** Full palettes, with the nearest early, late and in between. */
const fullPalettes = [0, 8, 10, 16, 18, 19].map((place): Snap => [
  [12 * place, 0, 12 * place + 1, 5],
  Array.from({ length: 20 }, (_, index): Colour => [12 * index, 0, 12 * index, index % STYLES]),
]);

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
  ...narrowWins.flatMap(([colour, palette]): Snap[] => [
    [colour, palette],
    [colour, palette.toReversed()],
  ]),
  ...fullPalettes,
  ...ownColours.flatMap((own): Snap[] => [
    [own, [own, white, black]],
    [black, [own]],
  ]),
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
  [
    black,
    [
      [0, 2, 9, 0],
      [0, 6, 7, 0],
    ],
  ],
  // The winner comes last in a full palette, or first when that is reversed.
  [black, [...Array.from({ length: 19 }, (): Colour => [5, 0, 0, 0]), [0, 3, 4, 5]]],
  // Black, which is 0 as a number, wins a tie.
  [
    [1, 1, 1, 0],
    [[2, 2, 2, 0], black],
  ],
  // Only the last digit decides, and in upper case it would sort the other way.
  [
    [0, 0, 11, 0],
    [
      [0, 0, 12, 1],
      [0, 0, 10, 0],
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

const style = fc.nat(STYLES - 1);

// Rotating the channels keeps a colour's distance from any grey.
const rotations = fc
  .tuple(fc.nat(255), colours, style)
  .map(([grey, [r, g, b, own], other]): Snap => [
    [grey, grey, grey, 0],
    [
      [r, g, b, own],
      [g, b, r, other],
      [b, r, g, 0],
    ],
  ]);

// (pr + qs)² + (ps − qr)² = (pr − qs)² + (ps + qr)², a tie between unlike differences that rounding may split.
const factor = fc.integer({ min: 1, max: 7 });
const middle = fc.integer({ min: 98, max: 157 });
const equalSums = fc
  .tuple(
    fc.tuple(middle, middle, middle),
    fc.tuple(factor, factor, factor, factor),
    fc.nat(98),
    style,
  )
  .map(([[red, green, blue], [p, q, r, s], third, own]): Snap => [
    [red, green, blue, 0],
    [
      [red + p * r + q * s, green + p * s - q * r, blue + third, own],
      [red + third, green + p * r - q * s, blue - p * s - q * r, 0],
    ],
  ]);

export const ties = fc.oneof(rotations, equalSums, equalSums);
