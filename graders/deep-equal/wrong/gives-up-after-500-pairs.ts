// Fails: Sharing and cycles count only by what they lead to
type Kind = "primitive" | "array" | "map" | "object";

function kindOf(value: unknown): Kind {
  if (typeof value !== "object" || value === null) return "primitive";
  if (Array.isArray(value)) return "array";
  return value instanceof Map ? "map" : "object";
}

function entriesOf(container: unknown): Map<unknown, unknown> {
  return container instanceof Map ? container : new Map(Object.entries(container as object));
}

export function deepEqual(a: unknown, b: unknown): boolean {
  const begun = new Map<unknown, Set<unknown>>();

  let pairs = 0;

  function compare(left: unknown, right: unknown): boolean {
    if (kindOf(left) !== kindOf(right)) return false;
    if (kindOf(left) === "primitive") return left === right || Object.is(left, right);

    const partners = begun.get(left) ?? new Set();
    if (partners.has(right)) return true;
    begun.set(left, partners.add(right));

    if (++pairs > 500) return false;
    const ours = entriesOf(left);
    const theirs = entriesOf(right);
    return (
      ours.size === theirs.size &&
      [...ours].every(([key, value]) => theirs.has(key) && compare(value, theirs.get(key)))
    );
  }

  return compare(a, b);
}
