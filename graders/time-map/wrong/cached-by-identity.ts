// Fails: Changing a Time afterwards changes nothing in the map
// Cause: Writes go wrong when one
import { TreeMap } from "samekey/collections";

const cache = new WeakMap();
export interface Time {
  seconds: number;
  nanos: number;
}

function instant(time: Time): bigint {
  if (!cache.has(time)) cache.set(time, BigInt(time.seconds) * 1_000_000_000n + BigInt(time.nanos));
  return cache.get(time);
}

export class TimeMap<V> {
  readonly #histories = new Map<string, TreeMap<bigint, V>>();

  set(key: string, time: Time, value: V): void {
    const history = this.#histories.get(key) ?? new TreeMap<bigint, V>();
    this.#histories.set(key, history);
    history.put(instant(time), value);
  }

  get(key: string, time: Time): V | undefined {
    return this.#histories.get(key)?.floorEntry(instant(time))?.[1];
  }
}
