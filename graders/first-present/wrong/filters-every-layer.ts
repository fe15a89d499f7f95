// Fails: Layers after the first with an entry are not searched
// Cause: Later layers are searched even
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
  for (const layer of layers.filter((each) => each.containsKey(key))) {
    if (layer.containsKey(key)) return layer.get(key) as V;
  }
  return fallback();
}
