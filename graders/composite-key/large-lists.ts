import { ownSizes } from "samekey/laws";

export const manyParts = [4, 5, 10, 17, 40, 300, ...ownSizes(1_100)].flatMap((length) => {
  const parts = Array.from({ length }, () => "a");
  return [parts, parts.with(-1, "b"), parts.with(length >> 1, "b"), [...parts, ""]];
});

/** A length that wraps round lets a part swallow the next one, with whatever was written for it. */
export const wrappedLengths = [2 ** 8, 2 ** 16].flatMap((size) => {
  const unit = String.fromCharCode(size - 1);
  return [["", unit.repeat(size - 1)], [unit.repeat(size)]];
});
export const longParts = ownSizes(2 ** 16).flatMap((size) => [
  ["x".repeat(size)],
  ["y".repeat(size)],
  [`${"x".repeat(size - 1)}y`],
]);
