// Fails: The first order keeps few readings
// Cause: The second order keeps the same number
export function twoOrders(tolerance: number, few: number, many: number): [number[], number[]] {
  return [
    [5, 0, 10],
    [0, 10, 5],
  ];
}
