import { ownSizes, ownStrings } from "samekey/laws";
import type { Term } from "../../exercises/combine-terms/solution.ts";
import { HASH_TWINS } from "../support/hash-twins.ts";
import { both, term } from "./polynomials.ts";

const isName = (text: string): boolean => /^[a-z][a-z\d]*$/i.test(text);
const POWERS = [1, 2, 11, 12, 21];
const marks = ["", ...ownStrings().filter((text) => isName(`a${text}`))].slice(0, 6);

const variables = (count: number, lastPower: number): Term["powers"] =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`v${100 + n}`, n === count - 1 ? lastPower : 1]),
  );

/** Lists of terms, no two of them alike, that a careless key would merge. */
export const lookalikes: Term[][] = [
  // A digit can move between a name and the power on either side of it.
  ["a", "a1"].flatMap((first) =>
    ["b", "b1"].flatMap((second) =>
      POWERS.flatMap((p) => POWERS.map((q) => term(1, { [first]: p, [second]: q }))),
    ),
  ),
  // A name can hold a separator that is made of letters.
  ...marks.flatMap((inner) =>
    marks.flatMap((outer) =>
      [`a${inner}1${outer}b`, `a${outer}b`].map((name) => both({ a: 1, b: 1 }, { [name]: 1 })),
    ),
  ),
  ...[...HASH_TWINS, ["x1", "x01"], ["ab", "ba"]]
    .filter((names) => names.every(isName))
    .map(([a, b]) => both({ [a]: 1 }, { [b]: 1 })),
  ...ownStrings()
    .filter(isName)
    .map((name) => both({ [name]: 1 }, {})),
  // A power that outgrows its field wraps round, or carries into a neighbour.
  ...[10, 31, 32, 100, 256, 512, ...ownSizes(998)].map((k) => [
    ...both({ x: 1, y: 1 }, { x: 1, y: k + 1 }),
    ...both({ x: 2, y: 1 }, { x: k + 1, y: 1 }),
    ...both({ x: 1, y: 2 }, { x: 1, y: k }),
  ]),
  both({ x: 999, y: 999, z: 1 }, { x: 999, y: 999, z: 2 }),
  ...[8, 40, ...ownSizes(300)].flatMap((size) => [
    both(variables(size, 1), variables(size, 2)),
    both({ [`${"x".repeat(size)}a`]: 1 }, { [`${"x".repeat(size)}b`]: 1 }),
  ]),
];
