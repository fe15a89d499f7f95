import { HashMap } from "samekey/collections";
import { fc, type Trial } from "samekey/laws";
import { MutableKey } from "../support/mutable-key.ts";

/** A key is put with its first id. It then takes the second, and may be put again. */
export type Life = [id: number, newId: number, putAgain: boolean];
export type Cache = HashMap<MutableKey, unknown>;

export const lives = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.boolean()), {
  maxLength: 10,
  size: "max",
});
export const tangles: Life[][] = [
  [],
  [[0, 1, false]],
  [[0, 2, false]],
  [[0, 2, true]],
  [
    [0, 0, false],
    [2, 0, false],
  ],
  [
    [0, 2, false],
    [2, 2, false],
  ],
  [
    [0, 0, false],
    [1, 0, false],
  ],
  [
    [0, 2, true],
    [2, 4, true],
    [4, 6, false],
  ],
  [
    [2, 0, false],
    [4, 0, false],
  ],
  Array.from({ length: 10 }, (_, index): Life => [2 * index, 2 * index + 20, true]),
];

export function buildMap(
  trial: Trial,
  history: Life[],
  valueAt = (n: number): unknown => n + 100,
): Cache {
  const map: Cache = trial.define("map", new HashMap(), "new HashMap()");
  let puts = 0;
  const keys = history.map(([id]) => {
    const key = trial.create("key", MutableKey, id);
    trial.invoke(map, "put", key, valueAt(puts++));
    return key;
  });
  history.forEach(([id, newId, putAgain], index) => {
    if (newId !== id) trial.assign(keys[index], "id", newId);
    if (putAgain) trial.invoke(map, "put", keys[index], valueAt(puts++));
  });
  trial.replayWith("for (const stored of [...map.keys()]) console.log(map.get(stored));");
  return map;
}
