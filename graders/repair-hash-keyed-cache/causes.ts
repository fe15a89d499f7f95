import { countKeyCalls, Key } from "samekey/laws";
import { memoize } from "../../exercises/repair-hash-keyed-cache/solution.ts";
import { type Requests, spread, type Workload } from "./inputs.ts";

let unusedId = 0;
/** No cache has seen this key, even one that outlives its function. */
const newKey = (hash: number): Key => new Key(`new ${unusedId++}`, hash);

/** How often a new cache runs `compute` for these keys. */
function runsFor(keys: Key[], result: () => unknown = () => 1): number {
  let runs = 0;
  const cached = memoize((_: Key) => (runs++, result()));
  for (const key of keys) cached(key);
  return runs;
}

export function explainSharing(): string | undefined {
  const key = newKey(0);
  const first = memoize((_: Key) => "first")(key);
  if (first === "first" && memoize((_: Key) => "second")(key) === "first") {
    return "A new memoized function returns a result that an earlier one computed.";
  }
}

/** The faults that any repeated key shows. */
function explainBasics(): string | undefined {
  const shared = explainSharing();
  if (shared) return shared;
  const key = new Key(0, 0);
  if (runsFor([key, key]) === 2) return "compute runs again even for the very same key object.";
  if (runsFor([key, new Key(0, 0)]) === 2) {
    return "A key is remembered only as the very same object. Match keys with `equals`.";
  }
}

export function explainRequests({ hashes, ids }: Requests): string | undefined {
  const collides = new Set(ids.map((id) => hashes[id % hashes.length])).size < new Set(ids).size;
  const basic = explainBasics();
  if (basic || !collides) return basic;
  const [a, b, apart] = [newKey(0), newKey(0), newKey(1)];
  if (runsFor([a, b]) === 1 && runsFor([a, apart]) === 2) {
    return "A key is taken for an unequal one with the same hash code. Keep each key, and ask `equals`.";
  }
  if (runsFor([a, b, a]) === 3 && runsFor([a, apart, a]) === 2) {
    return "A new key pushes out an earlier one with the same hash code. Keep both.";
  }
}

export function explainWorkload(
  workload: Workload,
  passes: (other: Workload) => boolean,
): string | undefined {
  const { keys, collides } = workload;
  if (keys < 8 || !passes({ ...workload, keys: 4 })) return explainBasics();
  const many = Array.from({ length: keys }, (_, id) => new Key(id, collides ? 0 : spread(id)));
  if (runsFor(many) !== keys || runsFor([...many, ...many]) <= keys) return undefined;
  return collides && passes({ ...workload, collides: false })
    ? "The cache forgets keys once many of them share a hash code. It must keep them all."
    : "The cache forgets keys once it holds many. It must keep them all.";
}

export function explainResult(result: unknown): string | undefined {
  const key = new Key(0, 0);
  const basic = explainBasics();
  if (basic || runsFor([key, key], () => result) !== 2) return basic;
  return "This result is computed again, though a result of 1 is remembered. Test whether the entry exists, not what it holds.";
}

export function explainCost(): string | undefined {
  const cached = memoize((_: Key) => 1);
  for (let id = 0; id < 200; id++) cached(newKey(spread(id)));
  if (countKeyCalls(() => cached(newKey(spread(200)))).equals >= 200) {
    return "A new key is compared with every stored key. Use the hash code to choose the few that are worth comparing.";
  }
}
