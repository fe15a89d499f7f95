// Fails: Different values have different keys
// Cause: The key is a hash, and different
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

function write(value: Json): string {
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(write).join(",")}]`;

  const names = Object.keys(value).sort();
  const fields = names.map((name) => `${JSON.stringify(name)}:${write(value[name])}`);
  return `{${fields.join(",")}}`;
}

export function cacheKey(value: Json): string {
  const text = write(value);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 16777619);
  return hash.toString(16);
}
