// Fails: Property order does not count, at any depth
// Cause: Property order is ignored at the top, but counts inside an array
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return JSON.stringify(value);

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `${JSON.stringify(name)}:${cacheKey(value[name])}`);
  return `{${fields.join(",")}}`;
}
