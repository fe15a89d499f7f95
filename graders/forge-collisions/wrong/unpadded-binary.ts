// Fails: All the strings have one hash code
// Cause: Strings of one length collide
export function forgeCollisions(multiplier: number, count: number): string[] {
  const blocks = [String.fromCharCode(34, 33), String.fromCharCode(33, 33 + multiplier)];
  return Array.from({ length: count }, (_, index) =>
    [...index.toString(2)].map((bit) => blocks[+bit]).join(""),
  );
}
