// Fails: put replaces an equal key's value, or takes the first free slot
// Cause: put finds no room when the free slot
export interface Hashable {
  equals(other: unknown): boolean;
  hashCode(): number;
}

export type Slot<V> = { readonly key: Hashable; value: V } | "deleted" | null;

interface Search<V> {
  match?: { index: number; entry: { value: V } };
  firstFree?: number;
}

function search<V>(slots: Slot<V>[], key: Hashable): Search<V> {
  const capacity = slots.length;
  const start = ((key.hashCode() % capacity) + capacity) % capacity;
  let firstFree: number | undefined;
  for (let step = 0; step < capacity; step++) {
    const index = (start + step) % capacity;
    const slot = slots[index];
    if (slot === null) return { firstFree: firstFree ?? index };
    if (slot === "deleted") firstFree ??= index;
    else if (key.equals(slot.key)) return { match: { index, entry: slot } };
  }
  return { firstFree };
}

export function get<V>(slots: Slot<V>[], key: Hashable): V | undefined {
  return search(slots, key).match?.entry.value;
}

export function put<V>(slots: Slot<V>[], key: Hashable, value: V): boolean {
  const { match, firstFree } = search(slots, key);
  if (match) match.entry.value = value;
  else if (firstFree) slots[firstFree] = { key, value };
  else return false;
  return true;
}

export function remove<V>(slots: Slot<V>[], key: Hashable): boolean {
  const { match } = search(slots, key);
  if (!match) return false;
  slots[match.index] = "deleted";
  return true;
}
