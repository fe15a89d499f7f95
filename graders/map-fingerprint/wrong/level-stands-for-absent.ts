// Fails: afterPut gives the fingerprint of the changed map
// Cause: The key is treated as new when
import { hashString } from "samekey/collections";

const ABSENT = -9999;

function mix(n: number): number {
  n = Math.imul(n ^ (n >>> 16), 0x85ebca6b);
  n = Math.imul(n ^ (n >>> 13), 0xc2b2ae35);
  return n ^ (n >>> 16);
}

function entry(key: string, value: number): number {
  return mix((mix(hashString(key) ^ 0x9e3779b9) + value) | 0);
}

export function fingerprint(map: ReadonlyMap<string, number>): number {
  return [...map].reduce((print, [key, value]) => print ^ entry(key, value), 0);
}

export function afterPut(
  print: number,
  key: string,
  previous: number | undefined,
  value: number,
): number {
  const old = previous ?? ABSENT;
  const without = old === ABSENT ? print : afterRemove(print, key, old);
  return without ^ entry(key, value);
}

export function afterRemove(print: number, key: string, previous: number): number {
  return print ^ entry(key, previous);
}
