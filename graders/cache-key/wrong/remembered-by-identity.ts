// Fails: The key depends on the contents alone
// Cause: An object keeps its old key
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

const known = new WeakMap<object, string>();

export function cacheKey(value: Json): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(cacheKey).join(",")}]`;

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `${JSON.stringify(name)}:${cacheKey(value[name])}`);
  if (!known.has(value)) known.set(value, `{${fields.join(",")}}`);
  return known.get(value)!;
}
