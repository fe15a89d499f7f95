import {
  fc,
  oneOf,
  ownStrings,
  relatedInt32s,
  type Samples,
  strings,
  type Trial,
  type Triple,
} from "samekey/laws";
import { ColouredPoint, Point } from "../../exercises/coloured-point/solution.ts";
import { commonMisses } from "../support/near-misses.ts";
import { textTwins } from "../support/text-twins.ts";

/** A null colour stands for a plain point. */
export type Fields = [x: number, y: number, colour: string | null];

export const same = (a: Fields, b: Fields): boolean => a.every((field, at) => field === b[at]);

const colours = oneOf<string | null>(
  fc.constantFrom(null, "red", "blue"),
  fc.constant(null),
  strings(3),
);

export const points: Samples<Fields, Point> = {
  // Two neighbours have one colour, so that their places decide.
  related: fc
    .tuple(relatedInt32s<[number, number]>(2), colours, colours, fc.boolean())
    .map(([places, one, other, isEarly]) => {
      const shades = isEarly ? [one, one, other] : [one, other, other];
      return places.map((place, at) => [...place, shades[at]]) as Triple<Fields>;
    }),
  build: (trial, name, [x, y, colour]) =>
    colour === null
      ? trial.create(name, Point, x, y)
      : trial.create(name, ColouredPoint, x, y, colour),
};

const pair = (a: Fields, b: Fields): Triple<Fields> => [a, b, [0, 0, "blue"]];

const shades = [null, "red", "blue", ""];
export const examples = shades.flatMap((a) => shades.map((b) => pair([0, 0, a], [0, 0, b])));

/** Colours that may stand for "no colour", or for a kind of point. */
const sentinels = ["undefined", "null", "Point", "ColouredPoint", "0", ...ownStrings()];

export const nearMisses = [
  ...examples,
  ...sentinels.map((colour) => pair([0, 0, null], [0, 0, colour])),
  ...textTwins.map(([a, b]) => pair([0, 0, a], [0, 0, b])),
  pair([0, 0, "#f00"], [0, 0, "#ff0000"]),
  // A colour may run together with a coordinate.
  pair([1, 23, null], [1, 2, "3"]),
  pair([1, 23, "a"], [1, 2, "3a"]),
  pair([23, 1, "a"], [3, 1, "a2"]),
  ...[null, "red"].flatMap((colour) =>
    commonMisses.map(([a, b]) => pair([...a, colour], [...b, colour])),
  ),
];

type Class = new (x: number, y: number, colour: string) => Point;

/** Builds points whose class is `depth` steps below their kind's. It makes each class once. */
export function subclassBuilder(
  trial: Trial,
): (name: string, fields: Fields, depth: number) => Point {
  const classes = new Map<string, Class>();
  function classOf(isPlain: boolean, depth: number): Class {
    if (depth === 0) return isPlain ? Point : ColouredPoint;
    const name = "Sub".repeat(depth - 1) + (isPlain ? "Marker" : "Pin");
    if (!classes.has(name)) {
      const Parent = classOf(isPlain, depth - 1);
      const code = (): string => `class extends ${trial.code(Parent)} {}`;
      classes.set(name, trial.define(name, class extends Parent {}, code));
    }
    return classes.get(name)!;
  }
  return (name, [x, y, colour], depth) =>
    colour === null
      ? trial.create(name, classOf(true, depth) as typeof Point, x, y)
      : trial.create(name, classOf(false, depth), x, y, colour);
}

/** Two points, how far below its kind the class of each is, and whether they descend separately. */
export type Descent = [a: Fields, b: Fields, depthOfA: number, depthOfB: number, isApart: boolean];

const shapes = [
  [1, 0, false],
  [1, 1, false],
  [1, 1, true],
  [2, 0, false],
  [2, 1, true],
  [3, 2, false],
] as const;
const subclassPairs = [
  ...examples,
  ...[null, "red"].flatMap((colour) => [
    pair([0, 0, colour], [1, 0, colour]),
    pair([0, 0, colour], [0, 1, colour]),
  ]),
];
export const descents = shapes.flatMap((shape) =>
  subclassPairs.map(([a, b]): Descent => [a, b, ...shape]),
);
