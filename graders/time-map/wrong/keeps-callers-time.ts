// Fails: Changing a Time afterwards changes nothing in the map
// Cause: Writes go wrong when one
import { TreeMap } from "samekey/collections";

export interface Time {
  seconds: number;
  nanos: number;
}

function instant(time: Time): Time {
  return time;
}

export class TimeMap<V> {
  readonly #histories = new Map<string, TreeMap<Time, V>>();

  set(key: string, time: Time, value: V): void {
    const history =
      this.#histories.get(key) ??
      new TreeMap<Time, V>((a, b) => a.seconds - b.seconds || a.nanos - b.nanos);
    this.#histories.set(key, history);
    history.put(instant(time), value);
  }

  get(key: string, time: Time): V | undefined {
    return this.#histories.get(key)?.floorEntry(instant(time))?.[1];
  }
}
