// Fails: Different values have different keys
// Cause: Punctuation in a name goes into the key
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(cacheKey).join(",")}]`;

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `"${name}":${cacheKey(value[name])}`);
  return `{${fields.join(",")}}`;
}
