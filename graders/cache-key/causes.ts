import { copyData } from "samekey/laws";
import { cacheKey } from "../../exercises/cache-key/solution.ts";
import { type Json, reversed } from "./json-families.ts";

const clash = (a: Json, b: Json): boolean => cacheKey(copyData(a)) === cacheKey(copyData(b));
const ignoresOrder = (value: Json): boolean => clash(value, reversed(value));
const isObject = (value: Json): boolean => typeof value === "object" && value !== null;

/** The value with `change` made to each of its names, or to each of its strings. */
function rewritten(
  value: Json,
  place: "names" | "strings",
  change: (text: string) => string,
): Json {
  if (typeof value === "string") return place === "strings" ? change(value) : value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => rewritten(item, place, change));
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [
      place === "names" ? change(name) : name,
      rewritten(item, place, change),
    ]),
  );
}

export function explainClash([a, b]: [Json, Json]): string | undefined {
  if (clash(1, 2) || clash("a", "b")) return undefined;
  const isCuredBy = (place: "names" | "strings", change: (text: string) => string): boolean =>
    !clash(rewritten(a, place, change), rewritten(b, place, change));
  if (
    isCuredBy("names", (name) => (name === "__proto__" ? "proto" : name)) &&
    clash(Object.fromEntries([["__proto__", 1]]), {})
  )
    return "A property named `__proto__` leaves no trace in the key. Assigning to that name on a plain object adds no property.";

  const [x, y] = [a, b].map((value) => JSON.stringify(value));
  if ([...x].sort().join() === [...y].sort().join() && clash([1, 2], [2, 1]))
    return "The key loses the order of an array's items.";
  if (
    x.replaceAll('"', "") === y.replaceAll('"', "") &&
    [null, true, 1].some((atom) => clash(atom, String(atom)))
  )
    return "The key does not tell a string from the value that it spells. Quote strings.";
  if (
    isObject(a) &&
    isObject(b) &&
    Array.isArray(a) !== Array.isArray(b) &&
    (clash([], {}) || clash([1], { 0: 1 }))
  )
    return "The key does not tell an array from an object.";

  const spelt = (text: string): string =>
    text.replace(/[^\w\u0080-\uffff]/g, (mark) => `x${mark.charCodeAt(0)}x`);
  const isWrittenRaw = (wrap: (text: string) => Json): boolean =>
    cacheKey(wrap('q"\\,q')).includes('q"\\,q');
  if (isCuredBy("names", spelt) && isWrittenRaw((name) => ({ [name]: 0 })))
    return "Punctuation in a name goes into the key as it is, and passes for structure. Write names with `JSON.stringify`.";
  if (isCuredBy("strings", spelt) && isWrittenRaw((text) => [text]))
    return "Punctuation in a string goes into the key as it is, and passes for structure. Write strings with `JSON.stringify`.";
  return undefined;
}

export function explainOrder(value: Json): string | undefined {
  if (!clash(value, value)) return undefined;
  const plain = { b: 1, a: 2 };
  if (!ignoresOrder(plain))
    return "The order in which properties were added changes the key. Sort their names.";
  const items = isObject(value) ? (Object.values(value as object) as Json[]) : [];
  if (!items.some(isObject)) {
    const renamed = Object.fromEntries(items.map((item, at) => [`name${at}`, item]));
    return ignoresOrder(renamed)
      ? "The order of these names changes the key, though that of plainer names does not. A plain `sort()` of the names alone lets no two tie."
      : undefined;
  }
  return ignoresOrder(Array.isArray(value) ? [plain] : { a: plain })
    ? undefined
    : `Property order is ignored at the top, but counts inside an ${Array.isArray(value) ? "array" : "object"}.`;
}

export function explainShared(value: Json): string | undefined {
  const copies = (): Json => [copyData(value), copyData(value)];
  return clash(copies(), copies())
    ? "One object used twice gets another key than two copies of it. An object that appears twice is not a cycle."
    : undefined;
}
