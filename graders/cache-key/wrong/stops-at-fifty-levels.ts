// Fails: Different values have different keys
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json, depth = 0): string {
  if (depth > 50) return "deep";
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => cacheKey(item, depth + 1)).join(",")}]`;

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `${JSON.stringify(name)}:${cacheKey(value[name], depth + 1)}`);
  return `{${fields.join(",")}}`;
}
