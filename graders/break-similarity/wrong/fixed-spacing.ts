// Fails: The second order keeps many readings
// Cause: A reading exactly one tolerance from
export function twoOrders(tolerance: number, few: number, many: number): [number[], number[]] {
  const spacing = 3000;
  const middles: number[] = [];
  const sides: number[] = [];
  for (let group = 0; group < few; group++) {
    const low = group * spacing;
    middles.push(low + tolerance);
    if (group < many - few) sides.push(low, low + 2 * tolerance);
  }
  return [
    [...middles, ...sides],
    [...sides, ...middles],
  ];
}
