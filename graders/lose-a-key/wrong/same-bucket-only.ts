// Fails: After disguiseKey, only the new position finds the cell
// Cause: The move keeps the bucket but
type Position = [row: number, column: number];

export function loseKey(row: number, column: number, _width: number): Position {
  return [row, (column + 1) | 0];
}

export function disguiseKey(row: number, column: number, width: number): Position {
  return [row, (column + 16) | 0];
}
