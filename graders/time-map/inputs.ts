import { fc, mapValues, ownNumbers, ownStrings } from "samekey/laws";
import { awkwardValues } from "../support/awkward-values.ts";
import { NEAR_TWINS, SEPARATORS } from "../support/separators.ts";
import type { Step, Time } from "./model.ts";

export const at = (seconds: number, nanos = 0): Time => ({ seconds, nanos });
export const set = (key: string, time: Time, value: unknown): Step => ({
  key,
  time,
  write: { value },
});
export const get = (key: string, time: Time): Step => ({ key, time });

const keys = fc.constantFrom("a", "a", "b");
const times = fc.record({
  seconds: fc.constantFrom(-10, -2, 0, 1, 9, 10),
  nanos: fc.constantFrom(0, 9, 10),
});
export const scripts = fc.array(
  fc.oneof(
    fc.tuple(keys, times, mapValues()).map((args) => set(...args)),
    fc.tuple(keys, times).map((args) => get(...args)),
  ),
  { maxLength: 24, size: "max" },
);

/** Two writes that must stay apart. */
const apart = (a: string, aTime: Time, b: string, bTime: Time): Step[] => [
  set(a, aTime, 1),
  get(b, bTime),
  set(b, bTime, 2),
  get(a, aTime),
  get(b, bTime),
];

const SECONDS = [1, 2, 3, 4, 5];

export const examples: Step[][] = [
  [get("a", at(0)), set("a", at(5), 1), get("a", at(4)), get("a", at(7)), get("a", at(5))],
  [set("a", at(1), 1), set("a", at(3), 1), set("a", at(2), 2), get("a", at(4))],
  [set("a", at(3), 1), set("a", at(1), 1), set("a", at(2), 2), get("a", at(4))],
  // The same read on either side of a write, wherever the two fall among the earlier writes.
  ...SECONDS.flatMap((read) =>
    SECONDS.map((write) => [
      set("a", at(2), 1),
      set("a", at(4), 2),
      get("a", at(read)),
      set("a", at(write), 3),
      get("a", at(read)),
      get("a", at(5)),
    ]),
  ),
  ...awkwardValues().map((value) => [
    set("a", at(0), 1),
    set("a", at(1), value),
    get("a", at(2)),
    set("a", at(1), 2),
    get("a", at(2)),
    set("a", at(1), value),
    get("a", at(2)),
  ]),
  ...[
    [0, -0],
    [{}, {}],
  ].map(([a, b]) => [set("a", at(1), a), set("a", at(1), b), get("a", at(2))]),
  apart("a", at(0), "a", at(-0, -0)),
  ...NEAR_TWINS.map(([a, b]) => apart(a, at(1), b, at(1))),
  apart("a", at(11), "a1", at(1)),
  ...[...new Set([...SEPARATORS.slice(0, 9), ...ownStrings()])].flatMap((text) => [
    apart("a", at(1), `a${text}1`, at(2)),
    apart("a", at(2), `a${text}`, at(1)),
  ]),
  ...ownStrings().map((text) => apart(text, at(1), "a", at(1))),
];

const ownIntegers = ownNumbers().filter((k) => Number.isInteger(k) && k > 1);
const edgeSeconds = [0, -1, 9, -10, 1_700_000_000, 2 ** 31 - 1, 2 ** 32 - 1, 1e12 - 1, -1e12];

export const neighbouringTimes: Time[][] = [
  ...[
    ...edgeSeconds,
    ...ownIntegers.filter((k) => k < 1e12).flatMap((k) => [k - 1, -k - 1]),
  ].flatMap((second) => [
    [at(second), at(second, 1)],
    [at(second, 9), at(second, 10)],
    [at(second, 999_999_998), at(second, 999_999_999)],
    [at(second, 999_999_999), at(second + 1)],
  ]),
  ...ownIntegers
    .filter((k) => k < 1e9)
    .flatMap((k) => [
      [at(0, k - 1), at(0, k)],
      [at(0, k), at(1)],
    ]),
  [at(1, 11), at(11, 1)],
  [at(1, 1), at(1, 10)],
  [at(-2), at(-1)],
  [at(0), at(2 ** 32)],
  // The last nanosecond that fits in a signed 64-bit count, and the next.
  [at(9_223_372_036, 854_775_807), at(9_223_372_036, 854_775_808)],
  [at(0), at(1e10)],
  [at(-1e12), at(1e12, 999_999_999)],
];
