import { fc, fewerItems, ownNumbers, scramble } from "samekey/laws";
import { draw, flipped, type Picture, sideBySide, turns } from "./pictures.ts";

const ring = ["#####", "#...#", "#...#", "#...#", "#####"];
const notched = (at: number): Picture => draw(2, 40, (row, column) => row === 0 || column !== at);
/** Two islands with the same cell numbers, if a cell's number is `row * width + column`. */
function overflowing(width: number, hasCorner: boolean): Picture {
  const island = (extraRow: number, extraColumn: number): Picture =>
    draw(
      5,
      width + 1,
      (row, column) =>
        column === 1 ||
        (row === 1 && column < width) ||
        (hasCorner && row + column === 0) ||
        (row === extraRow && column === extraColumn),
    );
  return [...island(1, width), ".".repeat(width + 1), ...island(2, 0)];
}

/** Two corners, 34 cells each way. One has an extra cell 32 columns from land in the same row. */
const corners = draw(
  38,
  37,
  (row, column) =>
    (column === 0 && row >= 4) ||
    (row === 37 && column < 34) ||
    (column === 3 && row < 34) ||
    (row === 33 && column >= 3) ||
    (row === 32 && column === 35),
);
const ownWidths = ownNumbers().filter((k) => Number.isInteger(k) && k > 3 && k < 40);

/** The map without some of its rows, or without some of its columns. */
export function* smallerGrids(grid: Picture): Generator<Picture> {
  yield* fewerItems(grid);
  const columns = Array.from(grid[0] ?? "", (_, column) => column);
  for (const kept of fewerItems(columns))
    yield grid.map((line) => kept.map((column) => line[column]).join(""));
}

export const grids = fc
  .tuple(
    fc.integer({ min: 1, max: 9 }),
    fc.integer({ min: 1, max: 9 }),
    fc.noShrink(fc.noBias(fc.integer())),
  )
  .map(([rows, columns, seed]) =>
    draw(rows, columns, (row, column) => scramble(seed ^ (row * 9 + column)) % 2 === 0),
  );

export const gridExamples: Picture[] = [
  [],
  [""],
  ["."],
  ["#"],
  ["#.", ".#"],
  ["..#", "#..", "#.."],
  sideBySide(ring, ring.with(2, "#.#.#")),
  ...[
    [notched(33), notched(34)],
    [notched(3), notched(35)],
  ].flatMap(([a, b]) => turns([...a, ".".repeat(40), ...b]).slice(0, 2)),
  ...[...new Set([8, 10, 16, 20, 30, 32, 39, ...ownWidths])].flatMap((width) =>
    [true, false].map((hasCorner) => overflowing(width, hasCorner)),
  ),
  // The end of one row is not the start of the next.
  ["#".padStart(40, "."), "##".padEnd(40, ".")],
  ["##".padStart(40, "."), "#".padEnd(40, ".")],
  // The same count of land in every row and column, in different places.
  sideBySide(
    draw(7, 7, (row, column) => ![8, 25].includes(row * 7 + column)),
    draw(7, 7, (row, column) => ![11, 22].includes(row * 7 + column)),
  ),
  ...turns(corners),
  ...turns(flipped(corners)),
  // Over 256 islands, of which only the last has a new shape.
  draw(
    33,
    33,
    (row, column) => (row % 2 === 0 && column % 2 === 0) || (row === 32 && column === 31),
  ),
  draw(30, 30, () => true),
  draw(40, 40, (row, column) => (scramble(row * 40 + column) & 7) < 3),
];
