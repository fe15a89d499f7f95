import {
  fc,
  INT32_MAX,
  INT32_MIN,
  oneOf,
  relatedInt32s,
  type Samples,
  strings,
  type Trial,
  type Triple,
} from "samekey/laws";
import { ColouredPoint, Point } from "../../exercises/coloured-point/solution.ts";

/** A null colour stands for a plain point. */
export type Fields = [x: number, y: number, colour: string | null];

const colours = oneOf<string | null>(
  fc.constantFrom(null, "red", "blue"),
  fc.constant(null),
  strings(3),
);
export const points: Samples<Fields, Point> = {
  related: fc
    .tuple(relatedInt32s<[number, number]>(2), colours, colours, colours)
    .map(
      ([places, ...shades]) => places.map((place, at) => [...place, shades[at]]) as Triple<Fields>,
    ),
  build: (trial, name, [x, y, colour]) =>
    colour === null
      ? trial.create(name, Point, x, y)
      : trial.create(name, ColouredPoint, x, y, colour),
};

export const shades = [
  null,
  "red",
  "blue",
  "Red",
  "",
  "plain",
  "undefined",
  "null",
  "\u00e9",
  "e\u0301",
];
const places = [
  [1, 23, 1, 23],
  [1, 23, 12, 3],
  [0, 0, 0, 1],
  [0, 0, 1, 0],
  [0, 1, 1, 0],
  [INT32_MAX, INT32_MIN, INT32_MAX, INT32_MIN + 1],
];
export const examples = [
  ...shades.flatMap((a) =>
    shades.map((b): Triple<Fields> => [
      [0, 0, a],
      [0, 0, b],
      [0, 0, "blue"],
    ]),
  ),
  ...[null, "red"].flatMap((colour) =>
    places.map(([x, y, u, v]): Triple<Fields> => [
      [x, y, colour],
      [u, v, colour],
      [u, v, colour],
    ]),
  ),
];

export function buildSubclass(trial: Trial, name: string, [x, y, colour]: Fields): Point {
  if (colour === null) {
    const Marker = trial.define("Marker", class extends Point {}, "class extends Point {}");
    return trial.create(name, Marker, x, y);
  }
  const Pin = trial.define("Pin", class extends ColouredPoint {}, "class extends ColouredPoint {}");
  return trial.create(name, Pin, x, y, colour);
}
