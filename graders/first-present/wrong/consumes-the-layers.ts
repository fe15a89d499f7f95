// Fails: The array of layers is unchanged
// Cause: The call takes layers out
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
  while (layers.length > 0) {
    const layer = (layers as ReadableMap<V>[]).shift()!;
    if (layer.containsKey(key)) return layer.get(key) as V;
  }
  return fallback();
}
