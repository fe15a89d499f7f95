// Fails: Every shape on the map is counted once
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
  const rows = [],
    columns = [];
  for (const [r, c] of cells) {
    rows[r - top] = (rows[r - top] ?? 0) + 1;
    columns[c - left] = (columns[c - left] ?? 0) + 1;
  }
  return `${rows}|${columns}`;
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
