// Imported first: the libraries below look at these globals while they load.
import { alignSort } from "./align-sort.ts";
import { meterFill } from "./fill-meter.ts";
import { fixLocale } from "./fix-locale.ts";
import { seededRandom } from "./seeded-random.ts";
import { TIMER_GLOBALS } from "./virtual-timers.ts";

const realm = globalThis as unknown as Record<string, unknown>;

/** Additions to the language that some browsers have and the command line's engine lacks. */
const TOO_NEW: [object, string[]][] = [
  [Map.prototype, ["getOrInsert", "getOrInsertComputed"]],
  [WeakMap.prototype, ["getOrInsert", "getOrInsertComputed"]],
  [Math, ["sumPrecise"]],
  [Uint8Array, ["fromBase64", "fromHex"]],
  [Uint8Array.prototype, ["toBase64", "toHex", "setFromBase64", "setFromHex"]],
  [realm.Iterator as object, ["concat", "zip", "zipKeyed"]],
  [Date.prototype, ["toTemporalInstant"]],
];
for (const [owner, names] of TOO_NEW) for (const name of names) Reflect.deleteProperty(owner, name);

// Only V8 has this.
Reflect.deleteProperty(Intl, "v8BreakIterator");

alignSort();
fixLocale();
meterFill();
Math.random = seededRandom;
Object.assign(realm, TIMER_GLOBALS);

// Chai announces its plugins on an EventTarget, which a bare isolate lacks. Nothing listens.
realm.Event ??= class {};
realm.EventTarget ??= class {
  dispatchEvent(): void {}
};
