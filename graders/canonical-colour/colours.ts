import { fc, oneOf, ownNumbers, ownStrings } from "samekey/laws";

/** A colour, and which of its spellings to use. */
export type Colour = [red: number, green: number, blue: number, style: number];

export const STYLES = 10;

export function canonical([red, green, blue]: Colour): string {
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
}

export function spell(colour: Colour): string {
  const [red, green, blue, style] = colour;
  const long = canonical(colour);
  if (style >= 5 && style < 9)
    return `rgb(${red},${style & 1 ? " " : ""}${green},${style & 2 ? "" : " "}${blue})`;
  const short = long.replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");
  if (style === 9) return short.slice(0, 2).toUpperCase() + short.slice(2);
  const mixed = long.slice(0, 4).toUpperCase() + long.slice(4);
  return [long, long.toUpperCase(), short, short.toUpperCase(), mixed][style];
}

export function distance(a: Colour, b: Colour): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

const style = fc.nat(STYLES - 1);
const withChannels = (channel: fc.Arbitrary<number>): fc.Arbitrary<Colour> =>
  fc.tuple(channel, channel, channel, style);

export const colours = oneOf(
  withChannels(fc.nat(255)),
  withChannels(fc.nat(15).map((digit) => 17 * digit)),
  withChannels(fc.nat(20)),
);

const inEveryStyle = ([red, green, blue]: number[]): Colour[] =>
  Array.from({ length: STYLES }, (_, each) => [red, green, blue, each]);

/** Colours that the answer's source mentions, which it may treat specially. */
export const ownColours = [
  ...ownNumbers()
    .filter((k) => Number.isInteger(k) && k >= 0 && k <= 255)
    .map((k) => [k, k, k]),
  ...ownStrings()
    .filter((text) => /^#?([\da-f]{3}){1,2}$/i.test(text))
    .map((text) => text.replace("#", "").replace(/^(.)(.)(.)$/, "$1$1$2$2$3$3"))
    .map((digits) => [0, 2, 4].map((at) => parseInt(digits.slice(at, at + 2), 16))),
].map(([red, green, blue]): Colour => [red, green, blue, 0]);

export const spellingExamples: Colour[] = [
  ...[
    [0, 0, 0],
    [255, 255, 255],
    [170, 187, 204],
    [1, 15, 16],
    [171, 9, 239],
  ].flatMap(inEveryStyle),
  // The start of each is a number in another notation: 1e3, 0b1.
  ...[
    [17, 238, 51],
    [30, 48, 0],
    [11, 16, 1],
  ].flatMap(inEveryStyle),
  ...ownColours.flatMap((colour) => [0, 3, 5].map((each) => colour.with(3, each) as Colour)),
];

/** Every value in every channel, in each form. */
export const everyChannel: Colour[] = Array.from({ length: 256 }, (_, value) => value).flatMap(
  (value) =>
    [value % 2, 5 + (value % 4), ...(value % 17 === 0 ? [2, 3] : [])].map((each): Colour => [
      value,
      (value + 85) % 255,
      255 - value,
      each,
    ]),
);

/** Different colours whose spellings have the same digits, or stand for the same number. */
export const lookalikes: [Colour, Colour][] = [
  [
    [1, 23, 4, 6],
    [12, 3, 4, 6],
  ],
  [
    [17, 34, 51, 2],
    [1, 2, 3, 5],
  ],
  [
    [17, 34, 51, 0],
    [11, 22, 33, 5],
  ],
  [
    [17, 34, 51, 2],
    [0, 1, 35, 0],
  ],
  [
    [17, 34, 51, 2],
    [18, 48, 0, 0],
  ],
];
