import { Key, sameData } from "samekey/laws";
import {
  bucketFor,
  type Entry,
  resize,
  type Table,
} from "../../exercises/resize-table/solution.ts";
import { capacityFor, arrange, referenceBucket } from "./model.ts";
import { type Layout, upTo } from "./layouts.ts";

const WRONG_SPREADS: [spread: (hash: number) => number, cause: string][] = [
  [(hash) => hash, "The top 16 bits are not mixed in."],
  [
    (hash) => hash ^ (hash >> 16),
    "The top half of a negative hash comes out inverted, as `>>` leaves it. Shift with `>>>`.",
  ],
];

export function explainBucket([hash, power]: [number, number]): string | undefined {
  const calls = [
    [hash, 2 ** power],
    [0x7654321f, 2 ** 30],
    [-0x12345678, 2 ** 30],
    [0x50001, 16],
  ];
  return WRONG_SPREADS.find(([spread]) =>
    calls.every(([h, capacity]) => bucketFor(h, capacity) === (spread(h) & (capacity - 1))),
  )?.[1];
}

const entriesOf = (hashes: number[], value: unknown): Entry<unknown>[] =>
  hashes.map((hash, id) => ({ key: new Key(id, hash), value, hash }));

function doubled(capacity: number, isCrowded: (capacity: number) => boolean): number {
  return isCrowded(capacity) ? doubled(capacity * 2, isCrowded) : capacity;
}

const WRONG_CAPACITIES: [
  predict: (table: Table<unknown>, count: number) => number,
  cause: string,
][] = [
  [
    ({ length }, count) => (count > length * 0.75 ? length * 2 : length),
    "The capacity doubles only once, and that may not be enough.",
  ],
  [
    ({ length }, count) => doubled(length, (size) => count >= size * 0.75),
    "A table that is exactly three quarters full is doubled. It may stay as it is.",
  ],
  [
    (table) =>
      doubled(
        table.length,
        (size) => table.filter((bucket) => bucket.length > 0).length > size * 0.75,
      ),
    "The load counts the buckets in use. It must count the entries.",
  ],
  [
    (_, count) => doubled(1, (size) => count > size * 0.75),
    "A table with few entries shrinks. Start from its own capacity.",
  ],
  [({ length }) => length * 2, "The capacity doubles once, however many entries there are."],
];

const WITNESSES: Layout[] = [
  { power: 0, hashes: upTo(5) },
  { power: 2, hashes: upTo(3) },
  { power: 2, hashes: upTo(4) },
  { power: 4, hashes: [1] },
];

/** Blames a rule only if it predicts the answer's capacity for several tables. */
export function explainCapacity(layout: Layout): string | undefined {
  const match = WRONG_CAPACITIES.find(([predict]) =>
    [layout, ...WITNESSES].every((each) => {
      const table = arrange(entriesOf(each.hashes, 1), 2 ** each.power);
      const predicted = predict(table, each.hashes.length);
      return (
        (each !== layout || predicted !== capacityFor(layout)) && resize(table).length === predicted
      );
    }),
  );
  return match?.[1];
}

export function explainMembers(
  resized: Table<unknown>,
  entries: Entry<unknown>[],
): string | undefined {
  if (resized.length > 1 && resized.every((bucket) => bucket === resized[0])) {
    return "Every bucket of the new table is the same array.";
  }
  const kept = resized.flat();
  const lost = entries.filter(({ key }) => !kept.some((entry) => entry.key === key));
  const survives = (value: unknown): boolean => resize([entriesOf([0], value)]).flat().length === 1;
  if (lost.some(({ value }) => value === undefined) && survives(1) && !survives(undefined)) {
    return "An entry whose value is `undefined` is dropped.";
  }
  const isPlacedBy = (index: (hash: number, capacity: number) => number): boolean =>
    resized.every((bucket, at) => bucket.every(({ hash }) => index(hash, resized.length) === at));
  if (lost.length === 0 && !isPlacedBy(referenceBucket) && isPlacedBy(bucketFor)) {
    return "The entries are where your bucketFor puts them, and it gives the wrong index.";
  }
}

export function explainOrder(
  bucket: Entry<unknown>[],
  expected: Entry<unknown>[],
): string | undefined {
  const chain = entriesOf([0, 0, 0], 1);
  if (
    sameData(bucket, expected.toReversed()) &&
    sameData(resize([[...chain]])[0], chain.toReversed())
  ) {
    return "Entries that share a bucket come out in reverse order.";
  }
}
