import { countShapes } from "../../exercises/distinct-islands/solution.ts";
import { flipped, islandsOf, type Picture, sameShape, shapesIn, sideBySide } from "./pictures.ts";

const count = (grid: Picture): number => countShapes([...grid]);
const countsBars = (): boolean =>
  ["#.#", "#.##", "#.##.###"].every((line, at) => count([line]) === at + 1);

function touchesAtACorner(grid: Picture): boolean {
  return grid
    .slice(1)
    .some((below, row) =>
      [...below].some((_, at) =>
        ["#..#", ".##."].includes(grid[row].slice(at, at + 2) + below.slice(at, at + 2)),
      ),
    );
}

export function explainCount(grid: Picture): string | undefined {
  if (!countsBars()) return undefined;
  const islands = islandsOf(grid);
  const actual = count(grid);
  if (actual === shapesIn(grid)) return undefined;
  if (islands.some((island) => count(island) > 1))
    return "One of these islands, alone on a map, is counted as several shapes. It is not found whole.";
  if (touchesAtACorner(grid) && count(["#..#", ".#.."]) === 2 && count(["#..#", "...."]) === 1)
    return "Land that touches only at a corner is joined into one island.";
  if (islands.length !== 2) return undefined;

  // The fault may lie in where the islands are, so they must be misjudged apart as well.
  const [a, b] = islands;
  const stacked = (top: Picture, bottom: Picture): Picture => {
    const width = Math.max(top[0].length, bottom[0].length);
    return [...top, "", ...bottom].map((line) => line.padEnd(width, "."));
  };
  const apart = [sideBySide(a, b), stacked(a, b)].find(
    (map) => map.length <= 40 && map[0].length <= 40,
  );
  if (!apart || count(apart) !== actual) return undefined;
  if (sameShape(a, b)) {
    return actual === 2 && String(a) !== String(b) && count(["##.##", "#..#."]) === 1
      ? "An island and the same island turned are counted as two shapes. All four turns must give one key."
      : undefined;
  }
  if (actual !== 1) return undefined;
  return sameShape(flipped(a), b) && count(["#...#", "#...#", "##.##"]) === 1
    ? "Mirror images are counted as one shape. A quarter turn swaps row and column and negates exactly one of them."
    : "Two different shapes are counted as one. You must be able to redraw an island from its key.";
}
