// Fails: Different values have different keys
// Cause: The key does not tell an array from an object
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `${JSON.stringify(name)}:${cacheKey(value[name])}`);
  return `{${fields.join(",")}}`;
}
