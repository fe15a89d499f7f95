// Fails: There are exactly count strings, all different
const forged = new Map<string, string[]>();

export function forgeCollisions(multiplier: number, count: number): string[] {
  const request = `${multiplier}${count}`;
  const known = forged.get(request);
  if (known) return [...known];

  const blocks = [String.fromCharCode(33, 33 + multiplier), String.fromCharCode(34, 33)];
  let texts = [""];
  while (texts.length < count) {
    texts = texts.flatMap((text) => blocks.map((block) => text + block));
  }
  forged.set(request, texts.slice(0, count));
  return texts.slice(0, count);
}
