import "ses";

/** Every global that an answer can see, besides those given to {@link lockRealm}. */
const LANGUAGE_GLOBALS = new Set(
  `globalThis undefined NaN Infinity eval isFinite isNaN parseFloat parseInt escape unescape
  decodeURI decodeURIComponent encodeURI encodeURIComponent Object Function Boolean Symbol Number
  BigInt Math Date String RegExp Array Map Set WeakMap WeakSet WeakRef Iterator
  Promise Proxy Reflect JSON Intl Error AggregateError EvalError RangeError ReferenceError
  SyntaxError TypeError URIError ArrayBuffer DataView Int8Array Uint8Array Uint8ClampedArray
  Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array BigInt64Array
  BigUint64Array`.split(/\s+/),
);

const realm = globalThis as unknown as Record<string, unknown>;
let lockedGlobals: Set<string | symbol>;

/**
 * Freezes the built-ins and `shared`, and leaves the global object with only the language and
 * `globals`. An answer can then neither change how it is judged nor reach its host.
 */
export function lockRealm(globals: Record<string, unknown>, shared: unknown[]): void {
  lockdown({
    // Ordinary code such as `counts["toString"] = 1` must keep working on frozen prototypes.
    overrideTaming: "severe",
    localeTaming: "unsafe",
    regExpTaming: "unsafe",
    // Stack traces are how an error finds the learner's line.
    errorTaming: "unsafe-debug",
    evalTaming: "unsafe-eval",
    consoleTaming: "unsafe",
    errorTrapping: "none",
    unhandledRejectionTrapping: "none",
    reporting: "none",
  });
  const freezeDeeply = harden;

  // A worker keeps part of its interface on the global object's prototypes.
  let owner: object | null = realm;
  for (; owner && owner !== Object.prototype; owner = Reflect.getPrototypeOf(owner)) {
    for (const name of Reflect.ownKeys(owner)) {
      const isKept = owner === realm && LANGUAGE_GLOBALS.has(name as string);
      if (!isKept) Reflect.deleteProperty(owner, name);
    }
  }

  for (const name of [...LANGUAGE_GLOBALS, ...Object.keys(globals)]) {
    const value = Object.hasOwn(globals, name) ? globals[name] : realm[name];
    if (value !== realm) freezeDeeply(value);
    Object.defineProperty(realm, name, { value, writable: false, configurable: false });
  }
  shared.forEach((value) => freezeDeeply(value));
  for (owner = Reflect.getPrototypeOf(realm); owner; owner = Reflect.getPrototypeOf(owner)) {
    Object.freeze(owner);
  }
  lockedGlobals = new Set(Reflect.ownKeys(realm));
}

/** Deletes the globals that an answer has added. Returns false if one will not go. */
export function removeAddedGlobals(): boolean {
  const added = Reflect.ownKeys(realm).filter((name) => !lockedGlobals.has(name));
  return added.every((name) => Reflect.deleteProperty(realm, name));
}
