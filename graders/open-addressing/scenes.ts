import {
  fc,
  fewerItems,
  INT32_MAX,
  INT32_MIN,
  int32s,
  mapValues,
  ownNumbers,
  ownStrings,
  shrinkParts,
} from "samekey/laws";
import type { Operation, Scene, Step } from "./model.ts";

export const OPERATIONS: Operation[] = ["get", "put", "remove"];
const ids = fc.nat(5);

export const scenes: fc.Arbitrary<Scene> = fc.record({
  capacity: fc.integer({ min: 1, max: 7 }),
  hashes: fc.array(int32s(), { minLength: 1, maxLength: 3 }),
  added: fc.array(fc.tuple(ids, mapValues()), { maxLength: 8 }),
  removed: fc.array(ids, { maxLength: 3 }),
  steps: fc.array(fc.tuple(fc.constantFrom(...OPERATIONS), ids, mapValues(), fc.nat(1)), {
    minLength: 1,
    maxLength: 6,
    size: "max",
  }),
});

export const smallerScenes = shrinkParts<Scene>({
  steps: (steps) => fewerItems(steps, 1),
  removed: fewerItems,
  added: fewerItems,
  capacity: (capacity) => [1, 2, 3, 7].filter((smaller) => smaller < capacity),
});

const upTo = (count: number): number[] => [...Array(count).keys()];

function scene(
  operation: Operation,
  capacity: number,
  hashes: number[],
  count: number,
  removed: number[],
  id: number,
): Scene {
  const added = upTo(count).map((n): [number, unknown] => [n, n + 1]);
  return { capacity, hashes, added, removed, steps: [[operation, id, 99, 1]] };
}

/** Single steps on small tables, which between them tell the usual mistakes apart. */
export const basics = (operation: Operation): Scene[] => [
  scene(operation, 2, [0], 0, [], 0),
  scene(operation, 2, [0], 1, [], 0),
  scene(operation, 3, [0], 2, [0], 1),
  scene(operation, 3, [2], 2, [], 1),
  scene(operation, 3, [0], 2, [0, 1], 2),
  scene(operation, 3, [1, 0], 1, [], 1),
  scene(operation, 3, [0, 1], 2, [], 1),
  scene(operation, 1, [0], 1, [], 1),
  scene(operation, 2, [0], 2, [0, 1], 2),
  scene(operation, 3, [1], 3, [], 2),
  scene(operation, 3, [1], 3, [2], 3),
  ...[-1, -3, -7, INT32_MIN].flatMap((hash) =>
    [0, 2].map((id) => scene(operation, 7, [hash], 2, [], id)),
  ),
];

export function examples(operation: Operation): Scene[] {
  const values = [
    undefined,
    null,
    0,
    "",
    false,
    NaN,
    "deleted",
    [],
    [1, [2]],
    String,
    Symbol("value"),
    { then: String },
  ];
  const hashes = [
    INT32_MAX,
    INT32_MAX - 1,
    ...ownNumbers()
      .filter(Number.isInteger)
      .map((k) => k | 0),
  ];
  return [
    ...basics(operation),
    // A probe from these passes the largest int32.
    ...hashes.flatMap((hash) => [2, 3].map((id) => scene(operation, 7, [hash], 3, [], id))),
    ...[...new Set([...values, ...ownStrings(), ...ownNumbers()])].map((value): Scene => ({
      ...scene(operation, 3, [0], 0, [], 0),
      added: [
        [0, value],
        [1, 1],
      ],
      steps: [1, 0, 2].map((id) => [operation, id, id === 0 ? 2 : value, 1]),
    })),
    // The longest searches.
    scene(operation, 64, [5], 64, [], 63),
    scene(operation, 64, [-5], 63, [], 64),
    scene(operation, 64, [5], 64, upTo(63), 63),
    scene(operation, 64, [5], 64, [63], 64),
    // One key object, before and after changes that are made through others.
    ...[0, 1].flatMap((copy) =>
      (
        [
          [["put", 0, 7, 2]],
          [["remove", 0, 7, 2]],
          [
            ["remove", 0, 7, 2],
            ["put", 1, 8, 2],
          ],
          [
            ["remove", 0, 7, 2],
            ["put", 1, 8, 2],
            ["put", 0, 9, 2],
          ],
        ] satisfies Step[][]
      ).flatMap((changes) =>
        OPERATIONS.map((before): Scene => ({
          ...scene(operation, 3, [0], 1, [], 0),
          steps: [[before, 0, 5, copy], ...changes, [operation, 0, 6, copy]],
        })),
      ),
    ),
  ];
}
