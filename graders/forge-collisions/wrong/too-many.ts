// Fails: There are exactly count strings, all different
// Cause: The number of strings is rounded up
export function forgeCollisions(multiplier: number, count: number): string[] {
  const blocks = [String.fromCharCode(34, 33), String.fromCharCode(33, 33 + multiplier)];

  let keys = [""];
  while (keys.length < count) {
    keys = keys.flatMap((key) => blocks.map((block) => key + block));
  }
  return keys;
}
