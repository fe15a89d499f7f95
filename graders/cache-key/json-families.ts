import {
  confusableLists,
  confusableTexts,
  fc,
  fewerItems,
  type KeyFunction,
  oneOf,
  ownNumbers,
  ownSizes,
  ownStrings,
  strings,
  tryKey,
} from "samekey/laws";

export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

/** `fromEntries` defines own properties, so `__proto__` is a name like any other. */
const objectOf = (...entries: [string, Json][]): Json => Object.fromEntries(entries);

export const AWKWARD_NAMES = [
  "a",
  "",
  "0",
  "__proto__",
  "toJSON",
  "constructor",
  "toString",
  "valueOf",
  "length",
  "hasOwnProperty",
];

const NUMBERS = [
  0,
  1,
  -1,
  12,
  0.5,
  0.3,
  0.1 + 0.2,
  2 ** 32,
  2 ** 53,
  2 ** 53 + 2,
  1e21,
  1e-7,
  5e-324,
  Number.MAX_VALUE,
];
const SCALARS: Json[] = [null, true, false, ...NUMBERS];
const ATOMS: Json[] = [
  ...SCALARS,
  ...SCALARS.map(String),
  "",
  "a",
  [],
  {},
  "[]",
  "{}",
  "[object Object]",
];

export const jsonValues = fc.letrec<{ value: Json }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, withCrossShrink: true },
    oneOf<Json>(fc.constantFrom(0, ...SCALARS), strings()),
    fc.array(tie("value"), { maxLength: 3 }),
    fc
      .array(fc.tuple(oneOf(strings(), fc.constantFrom(...AWKWARD_NAMES)), tie("value")), {
        maxLength: 4,
      })
      .map((entries) => objectOf(...entries)),
  ),
})).value;

/** An equal value that shares nothing with the first, with its properties in the opposite order. */
export function reversed(value: Json): Json {
  if (Array.isArray(value)) return value.map(reversed);
  if (typeof value !== "object" || value === null) return value;
  const entries = Object.entries(value).map(([name, item]): [string, Json] => [
    name,
    reversed(item),
  ]);
  return objectOf(...entries.reverse());
}

export function buried(value: Json, depth: number): Json {
  if (depth === 0) return value;
  return buried(depth % 2 === 0 ? [value] : { a: value }, depth - 1);
}

/** Each kind of value, alone and in each kind of place. */
export function atomsInPlaces(): Json[] {
  return [
    ...ATOMS,
    ...ATOMS.flatMap((atom) => [[atom], [atom, 1], [1, atom], [{ b: atom }], { a: { b: atom } }]),
    ...AWKWARD_NAMES.flatMap((name) => ATOMS.map((atom) => objectOf([name, atom]))),
    ...AWKWARD_NAMES.flatMap((name) =>
      [1, 2].flatMap((n) => [objectOf([name, { b: n }]), objectOf([name, 1], ["b", n])]),
    ),
    ...[[1, 23], [12, 3], [11], { b: 1 }, { 0: 1, length: 1 }, { a1: 1 }, { a: 11 }],
  ];
}

/** Every small arrangement of arrays and objects, and a few large ones that differ in one place. */
export function shapes(): Json[] {
  const leaves: Json[] = [1, "a", [], {}];
  const singles = (items: Json[]): Json[] =>
    items.flatMap((x): Json[] => [[x], { a: x }, { b: x }, { 0: x }]);
  const pairs = (left: Json[], right: Json[]): Json[] =>
    left.flatMap((x) => right.flatMap((y): Json[] => [[x, y], { a: x, b: y }, { 0: x, 1: y }]));
  const two = singles(leaves);
  const three = [...singles(two), ...pairs(leaves, leaves)];
  const four = [...singles(three), ...pairs(leaves, two), ...pairs(two, leaves)];
  const large = [1, 2].flatMap((last): Json[] => {
    const items = [...Array.from({ length: 120 }, () => 0), last];
    const fields = objectOf(...items.map((item, n): [string, Json] => [`n${100 + n}`, item]));
    return [buried(last, 6), buried(last, 12), buried(last, 34), items, fields];
  });
  return [...leaves, ...two, ...three, ...four, ...large];
}

/** One value of each kind and small shape. */
const IMITATED: Json[] = [
  ...[null, true, 1, 0.5, "", "a", "1", [], {}],
  ...[1, "a", null, [], {}].flatMap((x): Json[] => [[x], [x, 1], { a: x }, { a: x, b: 1 }]),
  // An inner object inherits some of these names, which a careless key writes as if they were its own.
  ...AWKWARD_NAMES.flatMap((name) => [objectOf([name, 1]), objectOf([name, {}])]),
];

/** Values, then their keys offered back as strings and, where a key is JSON, as what it describes. */
export function* withTheirKeys(keyOf: KeyFunction<Json>): Generator<Json> {
  for (const value of IMITATED) {
    const key = tryKey(keyOf, value) ?? "";
    const imitations: Json[] = [value, key, key.slice(1), key.slice(1, -1)];
    try {
      imitations.push(
        JSON.parse(key, (_, item) =>
          item === 0 || item === Infinity || item === -Infinity ? 0 : item,
        ) as Json,
      );
    } catch {
      // A key need not be JSON.
    }
    for (const imitation of imitations) yield* [imitation, [imitation], { a: imitation }];
  }
}

/** The ways in which a list of strings can sit in a value: as items, values, names, both, or a path. */
const PLACES: ((parts: string[]) => Json)[] = [
  (parts) => parts,
  (parts) => objectOf(...parts.map((part, n): [string, Json] => ["abc".charAt(n), part])),
  (parts) => objectOf(...parts.map((part): [string, Json] => [part, 0])),
  ([name = "", value = ""]) => objectOf([name, value]),
  (parts) => parts.reduceRight<Json>((inner, part) => objectOf([part, inner]), 0),
];

/** Families whose names and strings hold the key function's own punctuation. */
export function* textFamilies(keyOf: KeyFunction<Json>): Generator<Json[]> {
  yield confusableTexts().flatMap((text) => [text, [text], objectOf([text, 0])]);
  for (const place of PLACES) {
    yield [...confusableLists((parts) => keyOf(place(parts)), "brief")].map(place);
  }
}

/** The answer's own strings as names and tags, and values just past its own limits. */
export function ownValues(): Json[] {
  const tagged = ownStrings().flatMap((text): Json[] => [
    text,
    ...[1, 2, [], {}].flatMap((item): Json[] => [objectOf([text, item]), [text, item], item]),
    [text],
  ]);
  const numbers = ownNumbers()
    .flatMap((k) => [k, k + 1, k / 2])
    .filter((k) => Number.isFinite(k) && k !== 0);
  const large = ownSizes(1_100).flatMap((size) =>
    [1, 2].flatMap((last): Json[] => [
      [...Array<number>(size).fill(0), last],
      "x".repeat(size) + last,
    ]),
  );
  return [...tagged, ...numbers, ...large];
}

export function* smallerValues(value: Json): Generator<Json> {
  if (typeof value !== "object" || value === null) return;
  yield* Object.values(value);
  if (Array.isArray(value)) yield* fewerItems(value);
  else for (const entries of fewerItems(Object.entries(value))) yield objectOf(...entries);
}
