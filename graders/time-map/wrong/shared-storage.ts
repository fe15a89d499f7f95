// Fails: get finds the latest write at or before the time
// Cause: A write to one map shows
import { TreeMap } from "samekey/collections";

export interface Time {
  seconds: number;
  nanos: number;
}

function instant(time: Time): bigint {
  return BigInt(time.seconds) * 1_000_000_000n + BigInt(time.nanos);
}

export class TimeMap<V> {
  static histories = new Map<string, TreeMap<bigint, V>>();

  set(key: string, time: Time, value: V): void {
    const history = TimeMap.histories.get(key) ?? new TreeMap<bigint, V>();
    TimeMap.histories.set(key, history);
    history.put(instant(time), value);
  }

  get(key: string, time: Time): V | undefined {
    return TimeMap.histories.get(key)?.floorEntry(instant(time))?.[1];
  }
}
