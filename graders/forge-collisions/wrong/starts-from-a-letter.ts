// Fails: Each string has at most 40 characters, from ! to ~
// Cause: The characters fit when the multiplier is 2
export function forgeCollisions(multiplier: number, count: number): string[] {
  const blocks = [String.fromCharCode(66, 65), String.fromCharCode(65, 65 + multiplier)];

  let keys = [""];
  while (keys.length < count) {
    keys = keys.flatMap((key) => blocks.map((block) => key + block));
  }
  return keys.slice(0, count);
}
