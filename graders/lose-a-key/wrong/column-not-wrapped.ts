// Fails: Both functions return two int32 values
// Cause: A number is outside the int32 range
type Position = [row: number, column: number];

export function loseKey(row: number, column: number, _width: number): Position {
  return [row, (column + 1) | 0];
}

export function disguiseKey(row: number, column: number, width: number): Position {
  return [(row + 1) | 0, column - width];
}
