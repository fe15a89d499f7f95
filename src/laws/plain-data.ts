type Fields = Record<string, unknown>;

export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;

/** Whether {@link copyData} would copy this. */
export function isData(value: unknown): boolean {
  return (
    isPlainObject(value) || [Array, Uint8Array, Map, Set].some((kind) => value instanceof kind)
  );
}

/** A copy of plain data with every string, and every property's name, passed through `replace`. */
export function replaceTexts<T>(value: T, replace: (text: string) => string): T {
  const seen = new Set<unknown>();
  function visit(item: unknown): unknown {
    if (typeof item === "string") return replace(item);
    if (!isData(item) || item instanceof Uint8Array || seen.has(item)) return item;
    seen.add(item);
    if (item instanceof Map || item instanceof Set) {
      const entries = [...item.entries()];
      item.clear();
      for (const [key, member] of entries) {
        if (item instanceof Map) item.set(visit(key), visit(member));
        else item.add(visit(key));
      }
    } else {
      const entries = Object.entries(item as Fields);
      for (const [key] of entries) delete (item as Fields)[key];
      for (const [key, field] of entries) (item as Fields)[replace(key)] = visit(field);
    }
    return item;
  }
  return visit(copyData(value)) as T;
}

/**
 * Copies arrays, plain objects, byte arrays, Maps and Sets at every depth, keeping cycles and
 * sharing. Anything else, class instances included, is kept by reference.
 */
export function copyData<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (typeof value !== "object" || value === null) return value;
  if (!copies && Array.isArray(value) && !value.some(isObject)) return [...value] as T;
  const seen = copies ?? new Map<unknown, unknown>();
  if (seen.has(value)) return seen.get(value) as T;
  const remember = <Copy>(copy: Copy): Copy => (seen.set(value, copy), copy);

  if (Array.isArray(value)) {
    const copy = remember<unknown[]>([]);
    for (const item of value) copy.push(copyData(item, seen));
  } else if (isPlainObject(value)) {
    // Spreading defines own properties, so that a key named "__proto__" stays a key.
    const copy = remember<Fields>({ ...value });
    if (Object.getPrototypeOf(value) === null) Object.setPrototypeOf(copy, null);
    for (const key of Object.keys(copy)) copy[key] = copyData(copy[key], seen);
  } else if (value instanceof Uint8Array) {
    remember(new Uint8Array(value.buffer.slice(0), value.byteOffset, value.length));
  } else if (value instanceof Map) {
    const copy = remember(new Map());
    for (const [key, item] of value) copy.set(copyData(key, seen), copyData(item, seen));
  } else if (value instanceof Set) {
    const copy = remember(new Set());
    for (const item of value) copy.add(copyData(item, seen));
  } else {
    return value;
  }
  return seen.get(value) as T;
}

/** The equality of JavaScript's own Set: NaN equals NaN, and 0 equals -0. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/**
 * Compares what {@link copyData} copies by content, and anything else by {@link sameValueZero}.
 * The order of properties does not count; that of a Map or a Set does.
 */
export function sameData(a: unknown, b: unknown, comparing?: Map<unknown, Set<unknown>>): boolean {
  if (sameValueZero(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const pairs = comparing ?? new Map<unknown, Set<unknown>>();
  if (pairs.get(a)?.has(b)) return true;
  pairs.set(a, (pairs.get(a) ?? new Set()).add(b));

  if (isPlainObject(a) && isPlainObject(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && sameData(a[key], b[key], pairs))
    );
  }
  if (![Array, Uint8Array, Map, Set].some((kind) => a instanceof kind && b instanceof kind)) {
    return false;
  }
  const [left, right] = [[...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)]];
  return left.length === right.length && left.every((item, i) => sameData(item, right[i], pairs));
}
