import { changes } from "./array-changes.ts";

/** Each change is tried on a new route, which exposes a late copy, and on one that is already in use. */
export const scenarios = [false, true].flatMap((isUsed) =>
  [
    ["a"],
    ["b", "a"],
    [],
    ["c", "a", "b", "a"],
    Array.from({ length: 40 }, (_, i) => `s${i}`),
  ].flatMap((stops) => changes.map((change) => ({ isUsed, stops, change }))),
);
