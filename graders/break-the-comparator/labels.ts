import { fc, oneOf } from "samekey/laws";

export const DIGITS = [..."23456789"];
export const POWERS = [1, 2, 3, 4, 5, 6, 7, 8].map((zeros) => String(10 ** zeros));
export const LONGER = POWERS.map(Number).flatMap((power) =>
  [power + 1, 2 * power - 1, 2 * power, 9 * power, 10 * power - 1].map(String),
);
/** A power of ten with a digit before or after it, which a loose pattern takes for one. */
export const NEAR_POWERS = POWERS.slice(0, -1).flatMap((power) =>
  [..."129"].flatMap((digit) => [digit + power, power + digit]),
);

export const longerLabels = oneOf(
  fc.integer({ min: 11, max: 999 }),
  fc.integer({ min: 11, max: 999_999_999 }),
)
  .map(String)
  .filter((label) => !POWERS.includes(label));
