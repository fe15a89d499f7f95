const BASIS = 2166136261;
export const PRIME = 16777619;

export function fold(
  bytes: Iterable<number>,
  step: (hash: number, byte: number) => number,
): number {
  let hash = BASIS;
  for (const byte of bytes) hash = step(hash, byte);
  return hash >>> 0;
}

export const expectedHash = (bytes: Iterable<number>): number =>
  fold(bytes, (hash, byte) => Math.imul(hash ^ byte, PRIME));
