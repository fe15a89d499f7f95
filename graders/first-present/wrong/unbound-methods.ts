// Fails: The first layer with an entry answers, or else the fallback
export interface ReadableMap<V> {
  get(key: string): V | undefined;
  containsKey(key: string): boolean;
}

export function firstPresent<V>(
  layers: readonly ReadableMap<V>[],
  key: string,
  fallback: () => V,
): V {
  if (layers.length === 0) return fallback();
  const [{ get, containsKey }, ...rest] = layers;
  return containsKey(key) ? (get(key) as V) : firstPresent(rest, key, fallback);
}
