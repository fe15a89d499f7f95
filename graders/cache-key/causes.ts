import type { Json } from "./json-families.ts";

export function explainClash([a, b]: [Json, Json]): string | undefined {
  const text = JSON.stringify([a, b]);
  if (text.includes('"__proto__":')) {
    return "Assigning to `__proto__` sets an object's prototype and adds no property. Write the text directly, or use `Object.fromEntries`.";
  }
  if (Array.isArray(a) && Array.isArray(b) && a.length > 1) {
    if (JSON.stringify(a.toReversed()) === JSON.stringify(b))
      return "The key loses the order of an array's items, or where one ends.";
  }
  const [x, y] = [a, b].map((value) => JSON.stringify(value));
  if (x?.replaceAll('"', "") === y?.replaceAll('"', ""))
    return "The key does not tell a string from the value that it spells. Quote strings.";
  if (
    Array.isArray(a) !== Array.isArray(b) &&
    [a, b].every((value) => typeof value === "object" && value)
  ) {
    return "The key does not tell an array from an object.";
  }
  return "Something that differs between a and b never reaches the key, or leaves no mark of where it ends.";
}
