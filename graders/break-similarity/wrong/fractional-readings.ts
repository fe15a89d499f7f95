// Fails: Both lists hold the same readings
// Cause: A reading has a fraction
export function twoOrders(tolerance: number, few: number, many: number): [number[], number[]] {
  const first: number[] = [];
  const second: number[] = [];
  for (let group = 0; group < few; group++) {
    const low = 4 * tolerance * group;
    const middle = low + 0.75 * tolerance;
    const high = middle + 0.75 * tolerance;
    first.push(middle, low, high);
    if (group < many - few) second.push(low, high, middle);
    else second.push(middle, low, high);
  }
  return [first, second];
}
