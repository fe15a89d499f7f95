export const BASIS = 2166136261;
export const PRIME = 16777619;

export function expectedHash(bytes: ArrayLike<number>): number {
  let hash = BASIS | 0;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], PRIME);
  return hash >>> 0;
}
