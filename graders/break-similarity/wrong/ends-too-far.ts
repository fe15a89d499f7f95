// Fails: The first order keeps few readings
// Cause: Two readings are just too far apart
export function twoOrders(tolerance: number, few: number, many: number): [number[], number[]] {
  const first: number[] = [];
  const second: number[] = [];
  for (let group = 0; group < few; group++) {
    const low = 4 * tolerance * group;
    const middle = low + tolerance;
    const high = middle + tolerance + 1;
    first.push(middle, low, high);
    if (group < many - few) second.push(low, high, middle);
    else second.push(middle, low, high);
  }
  return [first, second];
}
