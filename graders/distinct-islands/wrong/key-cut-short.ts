// Fails: Two islands share a shape exactly when one can be slid and turned onto the other
// Cause: Two different shapes are counted as one
type Cell = [row: number, column: number];

export function countShapes(grid: readonly string[]): number {
  return new Set(findIslands(grid).map(shapeKey)).size;
}

function shapeKey(island: Cell[]): string {
  const once = turn(island);
  const twice = turn(once);
  return [island, once, twice, turn(twice)].map(describe).sort()[0];
}

function turn(cells: Cell[]): Cell[] {
  return cells.map(([row, column]) => [column, -row]);
}

function describe(cells: Cell[]): string {
  const top = Math.min(...cells.map(([row]) => row));
  const left = Math.min(...cells.map(([, column]) => column));
  return cells
    .map(([row, column]) => `${row - top},${column - left}`)
    .sort()
    .slice(0, 64)
    .join(" ");
}

function findIslands(grid: readonly string[]): Cell[][] {
  const unvisited = grid.map((line) => [...line].map((mark) => mark === "#"));
  const flood = (row: number, column: number, island: Cell[]): Cell[] => {
    if (!unvisited[row]?.[column]) return island;
    unvisited[row][column] = false;
    island.push([row, column]);
    for (const [down, right] of [
      [0, 1],
      [1, 0],
      [0, -1],
      [-1, 0],
    ])
      flood(row + down, column + right, island);
    return island;
  };
  return unvisited
    .flatMap((line, row) => line.map((_, column) => flood(row, column, [])))
    .filter((island) => island.length > 0);
}
