// Fails: The first layer with an entry answers, or else the fallback
// Cause: An entry is treated as missing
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
    if (layer.containsKey(key)) return layer.get(key) ?? fallback();
  }
  return fallback();
}
