// Fails: get finds the latest write at or before the time
// Cause: An earlier `get` changes the result
export interface Time {
  seconds: number;
  nanos: number;
}

const instant = (time: Time) => BigInt(time.seconds) * 1_000_000_000n + BigInt(time.nanos);

export class TimeMap<V> {
  readonly #writes = new Map<string, { at: ReturnType<typeof instant>; value: V }[]>();
  #last: { key: string; asked: bigint; at: bigint; value: V } | undefined;

  set(key: string, time: Time, value: V): void {
    const at = instant(time);
    const last = this.#last;
    if (last?.key === key && at > last.at && at <= last.asked) this.#last = undefined;
    const old = this.#writes.get(key) ?? [];
    this.#writes.set(key, [
      ...old.filter((write) => write.at < at),
      { at, value },
      ...old.filter((write) => write.at > at),
    ]);
  }

  get(key: string, time: Time): V | undefined {
    const asked = instant(time);
    if (this.#last?.key === key && this.#last.asked === asked) return this.#last.value;
    const found = this.#writes.get(key)?.findLast((write) => write.at <= asked);
    this.#last = found && { key, asked, ...found };
    return found?.value;
  }
}
