import { fc, fewerItems, INT32_MIN, ownNumbers, ownStrings } from "samekey/laws";

export type Move = [id: number, newId: number, value: unknown];

export interface Scenario {
  moves: Move[];
  /** What `merge` gives when its later value is "b". Otherwise it pairs its arguments. */
  merged?: { result: unknown };
  /** `change` throws on call number `at`, before or after it changes that key. */
  failure?: { at: number; error: unknown; isEarly: boolean };
}

export const letterAt = (index: number): string => String.fromCharCode(97 + index);
const lettered = (pairs: number[][]): Scenario => ({
  moves: pairs.map(([id, newId], index) => [id, newId, letterAt(index)]),
});
const fullMap = (move: (index: number) => number[]): number[][] =>
  Array.from({ length: 20 }, (_, index) => move(index));

export function* smallerScenarios(scenario: Scenario): Generator<Scenario> {
  const { failure } = scenario;
  for (const moves of fewerItems(scenario.moves, failure ? 1 : 0)) {
    yield {
      ...scenario,
      moves,
      failure: failure && { ...failure, at: Math.min(failure.at, moves.length) },
    };
  }
}

const idPairs = fc.uniqueArray(fc.tuple(fc.nat(9), fc.nat(5)), {
  selector: ([id]) => id,
  maxLength: 7,
});
export const collidingMoves = idPairs.map(lettered);
export const movesApart = idPairs.map((pairs) =>
  lettered(
    pairs.filter(([, newId], index) => pairs.findIndex((pair) => pair[1] === newId) === index),
  ),
);

export const shifts = [
  [],
  [[0, 0]],
  [[0, 2]],
  [
    [0, 2],
    [2, 4],
  ],
  [
    [0, 2],
    [2, 0],
  ],
  [
    [0, 1],
    [1, 0],
  ],
  // The hash code changes within its bucket, or only in its sign.
  ...[32, 2 ** 17, -2, INT32_MIN].map((id) => [[0, id]]),
  fullMap((index) => [2 * index, 2 * index + 2]),
  fullMap((index) => [32 * index, 32 * (19 - index)]),
].map(lettered);

export const collisions = [
  [
    [0, 4],
    [2, 4],
  ],
  [
    [0, 2],
    [2, 2],
  ],
  [
    [0, 0],
    [2, 0],
  ],
  // The keys become equal, and no hash code changes.
  [
    [0, 1],
    [1, 1],
  ],
  [
    [0, 0],
    [1, 0],
  ],
  [
    [4, 0],
    [0, 0],
    [2, 0],
  ],
  [
    [0, 6],
    [2, 7],
    [4, 6],
    [8, 7],
  ],
  fullMap((index) => [2 * index, -2]),
  fullMap((index) => [38 - 2 * index, index % 3]),
].map(lettered);

const awkward: unknown[] = [
  ...[undefined, null, 0, "", false, NaN, [], [1, [2]], {}, Object.create(null)],
  ...[Symbol.iterator, Math.max, { then: Math.max }, ...ownStrings(), ...ownNumbers()],
];

const joining = (...values: unknown[]): Move[] =>
  values.map((value, index) => [2 * index, 8, value]);
export const awkwardValues = awkward.flatMap((value): Scenario[] => [
  { moves: joining(value) },
  { moves: joining(value, "c") },
  { moves: joining("a", value) },
  { moves: joining(value, value) },
  { moves: joining("a", "b"), merged: { result: value } },
  { moves: joining("a", "b", "c"), merged: { result: value } },
]);

export const REFUSED = new Error("refused");
const failing = ({ moves }: Scenario, at: number, error: unknown, isEarly = false): Scenario => ({
  moves,
  failure: { at, error, isEarly },
});
export const failures = [
  ...[...shifts.slice(2), ...collisions].flatMap((scenario) =>
    [...new Set([1, (scenario.moves.length >> 1) + 1, scenario.moves.length])].flatMap((at) =>
      [false, true].map((isEarly) => failing(scenario, at, REFUSED, isEarly)),
    ),
  ),
  ...awkward.flatMap((value) => [
    failing(shifts[3], 1, value),
    failing({ moves: joining(value, "c") }, 2, REFUSED),
  ]),
];
export const randomFailures = fc
  .tuple(
    collidingMoves.filter(({ moves }) => moves.length > 0),
    fc.nat(6),
    fc.boolean(),
  )
  .map(([scenario, index, isEarly]) =>
    failing(scenario, (index % scenario.moves.length) + 1, REFUSED, isEarly),
  );
