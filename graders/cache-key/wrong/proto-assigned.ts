// Fails: Different values have different keys
// Cause: A property named `__proto__` leaves no trace
// Cause: A name collides with a property that
export type Json = null | boolean | number | string | Json[] | { [name: string]: Json };

export function cacheKey(value: Json): string {
  return JSON.stringify(value, (_, item) => {
    if (!item || typeof item !== "object" || Array.isArray(item)) return item;
    const sorted: Record<string, Json> = {};
    for (const name of Object.keys(item).sort()) sorted[name] = item[name];
    return sorted;
  });
}
