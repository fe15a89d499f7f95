import { fc, oneOf } from "samekey/laws";

export const byteLists = fc.array(oneOf(fc.nat(255), fc.constantFrom(0, 127, 128, 255)), {
  maxLength: 40,
  size: "max",
});

const hashesToZero = [204, 36, 49, 196, 0];
const hashesToSignBit = [245, 52, 23, 122, 1];
const hashesToAllOnes = [48, 81, 246, 99, 0];
const byteOrderMark = [0xef, 0xbb, 0xbf];

export const examples = [
  [],
  ...Array.from({ length: 256 }, (_, byte) => [byte]),
  [1, 2],
  [2, 1],
  [1, 1],
  [0, 0],
  [1, 0],
  [1, 0, 2],
  [13, 10],
  [0xc3, 0xa9],
  byteOrderMark,
  hashesToZero,
  [...hashesToZero, 1],
  hashesToSignBit,
  hashesToAllOnes,
];

/** Contents that a cache takes for one if it joins, adds or decodes the bytes. */
export const lookalikes = [
  ["1 23 7", "12 3 7"],
  ["1 35 9", "18 3 9"],
  ["5 6 7", "7 6 5"],
  ["200 9", "201 9"],
  ["3 1 31", "3 2 0"],
].map((pair) => pair.map((bytes) => bytes.split(" ").map(Number)));
