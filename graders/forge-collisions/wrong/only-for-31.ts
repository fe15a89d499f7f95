// Fails: All the strings have one hash code
// Cause: These strings collide when the multiplier is 31
export function forgeCollisions(multiplier: number, count: number): string[] {
  const blocks = ["Aa", "BB"];

  let keys = [""];
  while (keys.length < count) {
    keys = keys.flatMap((key) => blocks.map((block) => key + block));
  }
  return keys.slice(0, count);
}
