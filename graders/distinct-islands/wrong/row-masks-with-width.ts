// Fails: Every shape on the map is counted once
type Cell = [row: number, column: number];

const STEPS: Cell[] = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];

function picture(cells: Cell[]): string {
  const top = Math.min(...cells.map(([r]) => r));
  const left = Math.min(...cells.map(([, c]) => c));
  const width = Math.max(...cells.map(([, c]) => c)) - left + 1;
  const rows: number[] = [];
  for (const [r, c] of cells) rows[r - top] = (rows[r - top] ?? 0) | (1 << (c - left));
  return [width, ...rows].map((n) => (n >>> 0).toString(16).padStart(8, "0")).join("");
}

function shapeOf(cells: Cell[]): string {
  const pictures: string[] = [];
  for (let turn = 0; turn < 4; turn++) {
    pictures.push(picture(cells));
    cells = cells.map(([r, c]): Cell => [c, -r]);
  }
  return pictures.sort()[0];
}

export function countShapes(grid: readonly string[]): number {
  const land = grid.map((row) => [...row].map((cell) => cell === "#"));
  const shapes = new Set<string>();
  for (let row = 0; row < land.length; row++) {
    for (let column = 0; column < land[row].length; column++) {
      if (!land[row][column]) continue;
      land[row][column] = false;
      const cells: Cell[] = [[row, column]];
      for (const [r, c] of cells) {
        for (const [dr, dc] of STEPS) {
          if (!land[r + dr]?.[c + dc]) continue;
          land[r + dr][c + dc] = false;
          cells.push([r + dr, c + dc]);
        }
      }
      shapes.add(shapeOf(cells));
    }
  }
  return shapes.size;
}
