import { forgeCollisions } from "../../exercises/forge-collisions/solution.ts";
import type { Order } from "./inputs.ts";
import { hash } from "./reference.ts";

const collide = (keys: string[], multiplier: number): boolean =>
  new Set(keys.map((key) => hash(key, multiplier))).size === 1;

export function explainCount([multiplier]: Order): string | undefined {
  const lengths = [3, 5, 9].map((count) => forgeCollisions(multiplier, count).length);
  if (lengths.join() === "4,8,16")
    return "The number of strings is rounded up to a power of two. Cut the list to `count`.";
  return new Set(lengths).size === 1
    ? "The number of strings stays the same, whatever `count` is."
    : undefined;
}

export function explainRepeats([multiplier]: Order): string | undefined {
  return new Set(forgeCollisions(multiplier, 8)).size === 1
    ? "Every string is the same one. A set would store it only once."
    : undefined;
}

export function explainStray(code: number, [, count]: Order): string | undefined {
  return code > 126 && forgeCollisions(2, count).every((key) => /^[!-~]*$/.test(key))
    ? "The characters fit when the multiplier is 2, but a larger one takes them past `~`. The largest needs the whole range, from code 33."
    : undefined;
}

export function explainLength(length: number, [, count]: Order): string | undefined {
  return length >= count && count >= 16
    ? "A string has as many characters as there are strings, or more. Each block can double their number, so ten blocks are enough."
    : undefined;
}

export function explainMiss(a: string, b: string, [multiplier]: Order): string | undefined {
  if (multiplier !== 31 && collide([a, b], 31))
    return "These strings collide when the multiplier is 31. Work the blocks out from `multiplier`.";
  const byLength = [...Map.groupBy(forgeCollisions(multiplier, 8), (key) => key.length).values()];
  return a.length !== b.length &&
    byLength.some((keys) => new Set(keys).size > 1) &&
    byLength.every((keys) => collide(keys, multiplier))
    ? "Strings of one length collide, but these differ in length. Give every string the same number of blocks."
    : undefined;
}
