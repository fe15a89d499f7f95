// Fails: There are exactly count strings, all different
// Cause: Both calls return the very same array
const known = new Map<string, string[]>();

export function forgeCollisions(multiplier: number, count: number): string[] {
  const order = `${multiplier},${count}`;
  if (!known.has(order)) known.set(order, forge(multiplier, count));
  return known.get(order)!;
}

function forge(multiplier: number, count: number): string[] {
  // One more in the first place is worth `multiplier` more in the second.
  const blocks = [String.fromCharCode(34, 33), String.fromCharCode(33, 33 + multiplier)];

  let keys = [""];
  while (keys.length < count) {
    keys = keys.flatMap((key) => blocks.map((block) => key + block));
  }
  return keys.slice(0, count);
}
