import {
  fc,
  fewerItems,
  INT32_MAX,
  INT32_MIN,
  int32s,
  Key,
  ownNumbers,
  ownSizes,
  ownStrings,
  shrinkParts,
  type Trial,
} from "samekey/laws";

/** Key `id` has the hash code `hashes[id % hashes.length]`. */
export interface Requests {
  hashes: number[];
  ids: number[];
  /** Whether each id has one key object, in place of a new one for every call. */
  reusesKeys?: boolean;
}

export const requests: fc.Arbitrary<Requests> = fc.record({
  hashes: fc.array(int32s(), { minLength: 1, maxLength: 3 }),
  ids: fc.array(fc.nat(6), { maxLength: 20, size: "max" }),
  reusesKeys: fc.boolean(),
});
export const examples: Requests[] = [
  { hashes: [0], ids: [0, 0] },
  { hashes: [0], ids: [0, 1, 0, 1, 2, 0, 1, 2] },
  { hashes: [-1, INT32_MIN, INT32_MAX], ids: [0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5] },
  { hashes: [0], ids: [0, 1, 0, 0, 1, 1], reusesKeys: true },
  { hashes: [7], ids: Array.from({ length: 60 }, (_, index) => index % 30) },
];

export const fewerRequests = shrinkParts<Requests>({ ids: fewerItems });

export function keyMaker({ hashes, reusesKeys }: Requests, trial: Trial): (id: number) => Key {
  const kept: Key[] = [];
  return (id) => {
    const hash = hashes[id % hashes.length];
    return reusesKeys
      ? (kept[id] ??= trial.create("key", Key, id, hash))
      : trial.inline(Key, id, hash);
  };
}

export const oddResults = (): unknown[] => [
  ...[
    undefined,
    null,
    0,
    "",
    false,
    NaN,
    -1,
    [],
    [1, [2]],
    String,
    Symbol("result"),
    new Error("result"),
  ],
  ...[{ then: String }, Object.create(null), ...ownStrings(), ...ownNumbers()],
];

/** `keys` different keys, each asked for `rounds` times. */
export interface Workload {
  keys: number;
  rounds: number;
  collides: boolean;
}

/** The most keys, a long chain and many repeats, each past any limit in the answer. */
export const workloads = (): Workload[] => [
  { keys: Math.max(70, ...ownSizes(2_100)), rounds: 2, collides: true },
  { keys: 2, rounds: Math.max(300, ...ownSizes(70_000)), collides: false },
  { keys: 5_000, rounds: 2, collides: false },
];

export function* smallerWorkloads(workload: Workload): Generator<Workload> {
  if (workload.keys > 1) yield { ...workload, keys: Math.ceil(workload.keys / 2) };
  if (workload.rounds > 2) yield { ...workload, rounds: Math.ceil(workload.rounds / 2) };
}

export function spread(id: number): number {
  const product = Math.imul(id, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b);
}
