// Fails: Different values have different keys
// Cause: A name collides with a property that
export function cacheKey(value: unknown): string {
  const names = new Set<string>();
  JSON.stringify(value, (name, item) => (names.add(name), item));
  return JSON.stringify(value, [...names].sort());
}
