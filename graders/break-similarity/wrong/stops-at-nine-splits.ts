// Fails: The second order keeps many readings
export function twoOrders(tolerance: number, few: number, many: number): [number[], number[]] {
  const first: number[] = [];
  const second: number[] = [];
  for (let group = 0; group < few; group++) {
    const low = 4 * tolerance * group;
    const middle = low + tolerance;
    const high = middle + tolerance;
    first.push(middle, low, high);
    if (group < Math.min(many - few, 9)) second.push(low, high, middle);
    else second.push(middle, low, high);
  }
  return [first, second];
}
