// Fails: Property order does not count, at any depth
// Cause: The order of these names changes the key
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(cacheKey).join(",")}]`;

  const names = Object.keys(value).sort((a, b) => a.localeCompare(b));
  const fields = names.map((name) => `${JSON.stringify(name)}:${cacheKey(value[name])}`);
  return `{${fields.join(",")}}`;
}
