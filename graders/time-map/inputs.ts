import { fc, mapValues } from "samekey/laws";
import type { Time, Step } from "./model.ts";

export const at = (seconds: number, nanos = 0): Time => ({ seconds, nanos });
export const set = (key: string, time: Time, value: unknown): Step => ({
  key,
  time,
  write: { value },
});
export const get = (key: string, time: Time): Step => ({ key, time });

const keys = fc.constantFrom("a", "b");
const times = fc.record({
  seconds: fc.constantFrom(-10, -2, 0, 1, 9, 10),
  nanos: fc.constantFrom(0, 9, 10),
});
export const steps = fc.oneof(
  fc.tuple(keys, times, mapValues()).map((args) => set(...args)),
  fc.tuple(keys, times).map((args) => get(...args)),
);

export const neighbouringTimes = [
  ...[0, -1, 9, -10, 1_700_000_000, 2 ** 31 - 1, 2 ** 32 - 1, 1e12 - 1, -1e12].flatMap((second) => [
    [at(second), at(second, 1)],
    [at(second, 9), at(second, 10)],
    [at(second, 999_999_999), at(second + 1)],
  ]),
  [at(0), at(2 ** 32)],
  // The last nanosecond that fits in a signed 64-bit count, and the next.
  [at(9_223_372_036, 854_775_807), at(9_223_372_036, 854_775_808)],
  [at(0), at(1e10)],
  [at(-1e12), at(1e12)],
];
