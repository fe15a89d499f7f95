import { HASH_TWINS } from "../support/hash-twins.ts";

const long = "x".repeat(300);
export const lookalikes = [
  ["a", "A"],
  ["a", "a "],
  ["", " "],
  ["1", "01"],
  ...HASH_TWINS,
  ["\u00e9", "e\u0301"],
  ["a", "a\u200b"],
  ["__proto__", "constructor"],
  [`${long}a${long}`, `${long}b${long}`],
];
export const separators = ["", ",", "|", ":", "#", " ", ";", "/", "-", "\0"];
