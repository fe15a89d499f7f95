// Fails: Order does not count
// Cause: Swapping just two items changes the result
import { hashString } from "samekey/collections";

function mix(value: number): number {
  let bits = (value + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

function hashEntry(key: string, value: number): number {
  return mix(mix(hashString(key)) + value);
}

export function fingerprint(map: ReadonlyMap<string, number>): number {
  let print = 0;
  for (const [key, value] of map) print = afterPut(Math.imul(31, print), key, undefined, value);
  return print;
}

export function afterPut(
  print: number,
  key: string,
  previous: number | undefined,
  value: number,
): number {
  const others = previous === undefined ? print : afterRemove(print, key, previous);
  return (others + hashEntry(key, value)) | 0;
}

export function afterRemove(print: number, key: string, previous: number): number {
  return (print - hashEntry(key, previous)) | 0;
}
