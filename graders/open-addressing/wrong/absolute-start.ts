// Fails: put replaces an equal key's value, or takes the first free slot
// Cause: A negative hash code starts where its absolute
// Cause: The key is compared with an entry that its search does not reach
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export type Slot<V> = { readonly key: Hashable; value: V } | "deleted" | null;

function search<V>(slots: Slot<V>[], key: Hashable) {
  const n = slots.length;
  const hash = key.hashCode();
  let free = -1;
  for (let step = 0; step < n; step++) {
    const index = (Math.abs(hash) + step) % n;
    const slot = slots[index];
    if (slot === null || slot === "deleted") {
      if (free < 0) free = index;
      if (slot === null) break;
    } else if (key.equals(slot.key)) {
      return { index, entry: slot };
    }
  }
  return { index: free, entry: undefined };
}

export function get<V>(slots: Slot<V>[], key: Hashable): V | undefined {
  return search(slots, key).entry?.value;
}

export function put<V>(slots: Slot<V>[], key: Hashable, value: V): boolean {
  const { index, entry } = search(slots, key);
  if (index < 0) return false;
  if (entry) entry.value = value;
  else slots[index] = { key, value };
  return true;
}

export function remove<V>(slots: Slot<V>[], key: Hashable): boolean {
  const { index, entry } = search(slots, key);
  if (entry) slots[index] = "deleted";
  return entry !== undefined;
}
