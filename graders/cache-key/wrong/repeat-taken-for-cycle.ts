// Fails: The key depends on the contents alone
// Cause: One object used twice gets another key
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json, seen = new Set<Json>()): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (seen.has(value)) return "[circular]";
  seen.add(value);
  if (Array.isArray(value)) return `[${value.map((item) => cacheKey(item, seen)).join(",")}]`;

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `${JSON.stringify(name)}:${cacheKey(value[name], seen)}`);
  return `{${fields.join(",")}}`;
}
