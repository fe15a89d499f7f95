// Fails: Times are ordered to the nanosecond
// Cause: These times are compared wrongly
import { TreeMap } from "samekey/collections";

export interface Time {
  seconds: number;
  nanos: number;
}

function instant(time: Time): bigint {
  return `${time.seconds}.${time.nanos}`;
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
