// Fails: get finds the latest write at or before the time
// Cause: The read goes wrong with a value
import { TreeMap } from "samekey/collections";

export interface Time {
  seconds: number;
  nanos: number;
}

function instant(time: Time): bigint {
  return BigInt(time.seconds) * 1_000_000_000n + BigInt(time.nanos);
}

export class TimeMap<V> {
  readonly #histories = new Map<string, TreeMap<bigint, V>>();

  set(key: string, time: Time, value: V): void {
    const history = this.#histories.get(key) ?? new TreeMap<bigint, V>();
    this.#histories.set(key, history);
    history.put(instant(time), value);
  }

  get(key: string, time: Time): V | undefined {
    return this.#histories.get(key)?.floorEntry(instant(time))?.[1] ?? undefined;
  }
}
