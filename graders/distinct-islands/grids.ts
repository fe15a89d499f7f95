import { fc, scramble } from "samekey/laws";
import { draw, type Picture, sideBySide, turns } from "./pictures.ts";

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
export const grids = fc
  .tuple(
    fc.integer({ min: 1, max: 9 }),
    fc.integer({ min: 1, max: 9 }),
    fc.array(fc.boolean(), { minLength: 81, maxLength: 81 }),
  )
  .map(([rows, columns, land]) => draw(rows, columns, (row, column) => land[row * 9 + column]));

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
  ...[8, 10, 16, 20, 30, 32, 39].flatMap((width) =>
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
  draw(30, 30, () => true),
  draw(40, 40, (row, column) => (scramble(row * 40 + column) & 7) < 3),
];
