import { draw, flipped, type Picture, turned, turns } from "./pictures.ts";

const small = [
  "#",
  "##",
  "##/#.",
  "#./#./##",
  "##./.##",
  "###/.#.",
  "##/##",
  "####",
  "######",
  "###/###",
  "##/##/#.",
  "###/#.#",
  "####/.#..",
  "##./.##/.#.",
  "###./..##",
  "###/#.#/###",
  "###/###/###",
].map((text) => text.split("/"));
const holed = (size: number, ...holes: number[]): Picture =>
  draw(size, size, (row, column) => !holes.includes(row * size + column));

/** Joined with nothing between cells, "11,1" "12,1" reads like "11,11" "2,1". */
const runTogether = (...extra: string[]): Picture =>
  draw(
    extra.includes("12,1") ? 13 : 12,
    14,
    (row, column) =>
      extra.includes(`${row},${column}`) ||
      (row === 0 && column < 13) ||
      (row < 11 && column === 5) ||
      (row === 5 && column > 5) ||
      (row === 2 && column > 1 && column < 5) ||
      (row === 10 && column > 0 && column < 12),
  );

export const islandPairs: [Picture, Picture][] = [
  ...small.flatMap((a) => [...turns(a), flipped(a)].map((b): [Picture, Picture] => [a, b])),
  ...small.flatMap((a, index) => small.slice(0, index).map((b): [Picture, Picture] => [a, b])),
  // Without a separator, row 1, column 10 reads like row 11, column 0.
  [holed(12, 22), holed(12, 132)],
  [holed(13, 24), holed(13, 144)],
  [holed(13, 24, 1), holed(13, 144, 1)],
  [holed(13, 24), turned(holed(13, 24))],
  [runTogether("11,1", "12,1"), runTogether("11,11", "2,1")],
  // These differ only far from every corner.
  [holed(19, 180), holed(19, 181)],
];
