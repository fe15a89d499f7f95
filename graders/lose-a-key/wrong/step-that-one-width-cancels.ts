// Fails: After loseKey, neither position finds the cell
// Cause: The cell moved, but with this width
type Position = [row: number, column: number];

export function loseKey(row: number, column: number, _width: number): Position {
  return [(row + 3) | 0, (column + 7) | 0];
}

export function disguiseKey(row: number, column: number, width: number): Position {
  return [(row + 1) | 0, (column - width) | 0];
}
