// Fails: The first layer with an entry answers, or else the fallback
// Cause: A stored function is called
export interface ReadableMap<V> {
  /** The key's value, or undefined if it has no entry. */
  get(key: string): V | undefined;
  containsKey(key: string): boolean;
}

export function firstPresent<V>(
  layers: readonly ReadableMap<V>[],
  key: string,
  fallback: () => V,
): V {
  for (const layer of layers) {
    if (!layer.containsKey(key)) continue;
    const value = layer.get(key);
    return (typeof value === "function" ? value() : value) as V;
  }
  return fallback();
}
