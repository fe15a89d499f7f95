// Fails: Different values have different keys
// Cause: Punctuation in a string goes into the key
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json): string {
  if (value === null || typeof value !== "object")
    return typeof value === "string" ? `"${value}"` : String(value);
  if (Array.isArray(value)) return `[${value.map(cacheKey).join(",")}]`;

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `${JSON.stringify(name)}:${cacheKey(value[name])}`);
  return `{${fields.join(",")}}`;
}
