import {
  fc,
  fewerItems,
  INT32_MAX,
  INT32_MIN,
  int32s,
  type LawOptions,
  ownNumbers,
  ownSizes,
  ownStrings,
  scramble,
  strings,
} from "samekey/laws";
import { fingerprint } from "../../exercises/map-fingerprint/solution.ts";
import { valuesWithAwkwardPrints } from "../support/fingerprint-family.ts";

export type Entry = [key: string, value: number];

export const printOf = (entries: Entry[]): number => fingerprint(new Map(entries));

export const maps = (minLength: number): fc.Arbitrary<Entry[]> =>
  fc.uniqueArray(fc.tuple(strings(4), int32s()), {
    minLength,
    maxLength: 5,
    selector: ([key]) => key,
  });

export const range = (length: number): number[] => [...Array(length).keys()];
const MANY = range(100).map((n): Entry => [`product ${n}`, scramble(n)]);
const FIXED: Entry[][] = [
  [["a", 1]],
  [["a", 0]],
  [["", 0]],
  [["a", -1]],
  [
    ["b", 1],
    ["a", 2],
  ],
  [
    ["Aa", 1],
    ["BB", 1],
  ],
  [
    ["__proto__", 1],
    ["😀", 0],
    ["\ud800", 2],
  ],
  [
    ["a", INT32_MAX],
    ["b", INT32_MIN],
  ],
  ...range(8).map((n) => MANY.slice(n + 1, n + 4)),
  // Keys that tidying, a locale or a conversion to a number takes for one.
  ...[
    ["A", "a"],
    [" a ", "a"],
    ["e\u0301", "é"],
    ["01", "1"],
    ["a\0", "a"],
  ].map((keys) => keys.map((key, at): Entry => [key, at + 1])),
  // A cache that joins keys and values takes these for one.
  [["a", 11]],
  [["a1", 1]],
  [["long key ".repeat(40), 1]],
];

const ownValues = (): number[] => ownNumbers().map((k) => k | 0);

function examples(): Entry[][] {
  const other: Entry = ["b", 1];
  const awkward = valuesWithAwkwardPrints(
    (value) => printOf([["a", value]]),
    () => ({ empty: printOf([]), other: printOf([other]) }),
  );
  const keys = ownStrings().flatMap((text) => [text, `a${text}`, `${text}a`, `a${text}1`]);
  const aimed = [
    ...[...new Set([...ownValues(), ...awkward])].map((value): Entry => ["a", value]),
    ...keys.filter((key) => key !== other[0]).map((key): Entry => [key, 2]),
  ];
  return [
    ...FIXED,
    // The first entry is the one that is put or removed.
    ...aimed.flatMap((entry) => [[entry], [entry, other], [other, entry]]),
    ...ownSizes(300).map((length): Entry[] => [["k".repeat(length), 1]]),
    ...ownSizes(100).map((size) => MANY.slice(0, size)),
    MANY,
    MANY.map(([key]): Entry => [key, INT32_MAX]),
  ];
}

let made: Entry[][] | undefined;
const exampleMaps = (): Entry[][] => (made ??= examples());

/** Options for a law about maps of at least `minLength` entries. */
export function mapOptions(minLength: number): LawOptions<Entry[]> {
  const all = minLength === 0 ? [[], ...exampleMaps()] : exampleMaps();
  return { examples: all, runs: all.length + 15, shrink: (map) => fewerItems(map, minLength) };
}

/** The map after a put, with the entry that was put first, and what its key held before. */
export type Put = [after: Entry[], previous: number | undefined];

export const puts: fc.Arbitrary<Put> = fc.tuple(
  maps(1),
  fc.option(int32s(), { nil: undefined, freq: 3 }),
);

export function putOptions(): LawOptions<Put> {
  const all = [
    ...FIXED.flatMap((after) => [undefined, 2, 0, after[0][1]].map((old): Put => [after, old])),
    ...exampleMaps()
      .slice(FIXED.length)
      .flatMap((after): Put[] => [
        [after, undefined],
        [after.with(0, [after[0][0], 3]), after[0][1]],
      ]),
    ...[-1, INT32_MIN, INT32_MAX].map((old): Put => [[["a", 1]], old]),
  ];
  return {
    examples: all,
    runs: all.length + 30,
    shrink: ([[entry, ...others], previous]) =>
      [...fewerItems(others)].map((fewer): Put => [[entry, ...fewer], previous]),
  };
}
