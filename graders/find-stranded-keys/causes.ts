import { MutableKey } from "../support/mutable-key.ts";
import type { Cache } from "./histories.ts";

export function explainMiss(map: Cache, key: MutableKey, value: unknown): string | undefined {
  if (map.containsKey(key)) {
    return "The lookup reaches another entry, so `containsKey` is true. Only `===` on the values tells the two apart.";
  }
  return value === undefined
    ? "The value is undefined, which `get` also returns when it finds nothing."
    : undefined;
}
