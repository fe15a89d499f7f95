// Fails: put replaces an equal key's value, or takes the first free slot
// Cause: A new key takes the last tombstone
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}
export type Slot<V> = { readonly key: Hashable; value: V } | "deleted" | null;
function search<V>(slots: Slot<V>[], key: Hashable): { found: number; free: number } {
  const n = slots.length;
  const start = ((key.hashCode() % n) + n) % n;
  let free = -1;
  for (let step = 0; step < n; step++) {
    const i = (start + step) % n;
    const slot = slots[i];
    if (slot === null) return { found: -1, free: free === -1 ? i : free };
    if (slot === "deleted") {
      free = i;
    } else if (slot.key.equals(key)) return { found: i, free };
  }
  return { found: -1, free };
}
export function get<V>(slots: Slot<V>[], key: Hashable): V | undefined {
  const { found } = search(slots, key);
  return found === -1 ? undefined : (slots[found] as { value: V }).value;
}
export function put<V>(slots: Slot<V>[], key: Hashable, value: V): boolean {
  const { found, free } = search(slots, key);
  if (found !== -1) (slots[found] as { value: V }).value = value;
  else if (free !== -1) slots[free] = { key, value };
  else return false;
  return true;
}
export function remove<V>(slots: Slot<V>[], key: Hashable): boolean {
  const { found } = search(slots, key);
  if (found === -1) return false;
  slots[found] = "deleted";
  return true;
}
