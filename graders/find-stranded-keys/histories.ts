import { HashMap } from "samekey/collections";
import { fc, INT32_MIN, ownNumbers, type Trial } from "samekey/laws";
import { MutableKey } from "../support/mutable-key.ts";

/** Gives one of the keys an id. A new key is then put; an old one only if the step says so. */
export type Step = [key: number, id: number, isPutAgain?: boolean];
export type Cache = HashMap<MutableKey, unknown>;

export const histories = fc.array<Step>(fc.tuple(fc.nat(4), fc.nat(7), fc.boolean()), {
  maxLength: 16,
  size: "max",
});

/** Each key has a range of ids to itself, so that it never meets another. */
export const historiesApart = histories.map((steps) =>
  steps.map(([key, id]): Step => [key, 8 * key + id]),
);

/** Twenty keys are put, and then each takes a new id. */
function fullMap(first: (key: number) => number, second: (key: number) => number): Step[] {
  return [first, second].flatMap((idOf) =>
    Array.from({ length: 20 }, (_, key): Step => [key, idOf(key)]),
  );
}

const oneMove = (from: number, to: number): Step[] => [
  [0, from],
  [0, to],
];
export const lost = oneMove(0, 2);
/** The second key becomes equal to the first. */
export const shadowed: Step[] = [
  [0, 0],
  [1, 2],
  [1, 0],
];

export const losses: Step[][] = [
  [],
  lost,
  // The hash code stays, moves within its bucket, or is negative.
  ...[1, 32, 2 ** 17, -2, INT32_MIN].flatMap((id) => [oneMove(0, id), oneMove(id, 0)]),
  ...ownNumbers().map((hash) => oneMove(0, hash << 1)),
  [...lost, [0, 0]],
  fullMap(
    (key) => 4 * key,
    (key) => 4 * key + 2,
  ),
  fullMap(
    (key) => 4 * key,
    (key) => (key < 19 ? 4 * key : -2),
  ),
];

export const tangles: Step[][] = [
  shadowed,
  [
    [0, 0],
    [0, 2, true],
  ],
  [
    [0, 0],
    [1, 2],
    [0, 2],
  ],
  [
    [0, 0],
    [1, 1],
    [1, 0],
  ],
  [
    [0, 0],
    [1, 1],
    [0, 1],
  ],
  [
    [0, 0],
    [1, 2],
    [0, 2],
    [1, 0],
  ],
  [
    [0, 2],
    [1, 4],
    [0, 0],
    [1, 0],
  ],
  [
    [0, 0],
    [0, 2, true],
    [0, 4],
  ],
  Array.from({ length: 20 }, (_, turn): Step => [0, 2 * turn, true]),
  fullMap(
    (key) => key,
    () => 19,
  ),
  fullMap(
    (key) => 32 * key,
    (key) => 32 * (19 - key),
  ),
];

/** The first puts store `values`, and the rest store numbers from 100 up. */
export function buildMap(
  trial: Trial,
  history: Step[],
  values: unknown[] = [],
  afterEachStep?: (map: Cache) => void,
): Cache {
  const map: Cache = trial.define("map", new HashMap(), "new HashMap()");
  trial.replayWith("for (const stored of [...map.keys()]) console.log(map.get(stored));");
  const keys = new Map<number, MutableKey>();
  let puts = 0;
  for (const [index, id, isPutAgain] of history) {
    const key = keys.get(index) ?? trial.create("key", MutableKey, id);
    if (key.id !== id) trial.assign(key, "id", id);
    if (isPutAgain || !keys.has(index)) {
      trial.invoke(map, "put", key, puts < values.length ? values[puts] : 100 + puts);
      puts++;
    }
    keys.set(index, key);
    afterEachStep?.(map);
  }
  return map;
}

export const ABSENT = Symbol("absent");
export type Stranded = { key: MutableKey; value: unknown; found: unknown };

export function strandedIn(map: Cache): Stranded[] {
  return [...map]
    .map(([key, value]) => ({ key, value, found: map.getOrDefault(key, ABSENT) }))
    .filter(({ value, found }) => found !== value);
}
