// Fails: The fallback runs once if no layer has the key, and otherwise never
// Cause: `fallback` is called even when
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
  const byDefault = fallback();
  for (const layer of layers) {
    if (layer.containsKey(key)) return layer.get(key) as V;
  }
  return byDefault;
}
