import { fc, oneOf, ownNumbers, ownStrings } from "samekey/laws";

export const DIGITS = [..."23456789"];
export const POWERS = [1, 2, 3, 4, 5, 6, 7, 8].map((zeros) => String(10 ** zeros));
export const LONGER = POWERS.map(Number).flatMap((power) =>
  [power + 1, 2 * power - 1, 2 * power, 9 * power, 10 * power - 1].map(String),
);
/** A power of ten with a digit before or after it, which a loose pattern takes for one. */
export const NEAR_POWERS = POWERS.slice(0, -1).flatMap((power) =>
  [..."129"].flatMap((digit) => [digit + power, power + digit]),
);

const isLonger = (label: string): boolean =>
  /^[1-9][0-9]{1,8}$/.test(label) && !POWERS.includes(label);

/** Every two-digit label, each digit repeated, and labels made from the answer's own constants. */
export const AIMED = [
  ...Array.from({ length: 89 }, (_, index) => String(index + 11)),
  ...[..."123456789"].flatMap((digit) => [3, 8, 9].map((length) => digit.repeat(length))),
  ...[...ownNumbers(), ...ownStrings().map((text) => parseInt(text, 10))].flatMap((k) =>
    [k - 1, k, k + 1, 10 * k, 10 * k + 1].map(String),
  ),
].filter(isLonger);

export const longerLabels = oneOf(
  fc.integer({ min: 11, max: 999 }),
  fc.integer({ min: 11, max: 999_999_999 }),
)
  .map(String)
  .filter(isLonger);
