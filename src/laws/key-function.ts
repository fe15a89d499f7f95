import { forEachCase } from "./for-all.ts";
import type { LawOptions } from "./law-options.ts";
import type { Explanation } from "./mismatch.ts";
import type { Observation } from "./observation.ts";
import { copyData, sameData } from "./plain-data.ts";
import { probe } from "./probe.ts";
import { scramble } from "./scramble.ts";
import type { Trial } from "./trial.ts";

/** Turns plain data into a string that stands for it in a Map. */
export type KeyFunction<T> = (value: T) => string;

/** Calls a key function and requires a string. */
export function observeKey<T>(trial: Trial, keyOf: KeyFunction<T>, value: T): string {
  return requireString(trial.call(keyOf, value));
}

function requireString(result: Observation<string>): string {
  return result.toSatisfy(
    (key) => typeof key === "string",
    "a string",
    (key) => ({
      breaks: "A caller that needs a string, to store or to send, gets something else.",
      cause: key === undefined ? "One path through the function returns nothing." : undefined,
    }),
  );
}

/** Every value of `family` has a key. Only the first that has none is put through a trial. */
export function checkEveryKey<T>(
  keyOf: KeyFunction<T>,
  family: Iterable<T>,
  options?: Omit<LawOptions<T>, "runs" | "examples">,
): void {
  for (const value of family) {
    if (tryKey(keyOf, value) !== undefined) continue;
    forEachCase([value], (copy, trial) => void observeKey(trial, keyOf, copy), options);
  }
}

/** Offers a replay that stores an entry under the key of each value, then looks the first up. */
export function replayInCache<T>(trial: Trial, keyOf: KeyFunction<T>, values: [T, T]): void {
  trial.replayWith(() => inCache(trial.code(keyOf), trial.code(values[0]), trial.code(values[1])));
}

function inCache(keyOf: string, first: string, second: string): string {
  return [
    "const cache = new HashMap();",
    `cache.put(${keyOf}(${first}), "first");`,
    `cache.put(${keyOf}(${second}), "second");`,
    `console.log(cache.size, cache.get(${keyOf}(${first})));`,
  ].join("\n");
}

/** Requires `a` and `b`, which are equal, to get one key. */
export function expectSameKey<T>(
  trial: Trial,
  keyOf: KeyFunction<T>,
  [a, b]: [T, T],
  explanation?: Explanation,
): void {
  if (observeKey(trial, keyOf, a) === observeKey(trial, keyOf, b)) return;
  replayInCache(trial, keyOf, [a, b]);
  trial.fail({ message: "These two are equal, but their keys differ.", ...explanation });
}

/** The key of a copy of `value`, or undefined if the function throws or gives no string. */
export function tryKey<T>(keyOf: KeyFunction<T>, value: T): string | undefined {
  const key = probe(() => keyOf(copyData(value)));
  return typeof key === "string" ? key : undefined;
}

/**
 * No two different values of `family` share a key. Random pairs almost never collide, so this
 * groups the whole family by key, and reports the smallest pair that meets.
 */
export function checkOneToOne<T>(
  keyOf: KeyFunction<T>,
  family: Iterable<T>,
  options?: Omit<LawOptions<[T, T]>, "runs" | "examples">,
): void {
  const suspects = findSuspects(keyOf, family);
  if (!suspects) return;
  forEachCase(
    [suspects],
    ([first, second], trial) => {
      // The call is written by hand, because a trial would spell a string out again in place of its name.
      const keyOfNamed = (name: string, value: T): string => {
        const copy = trial.define(name, copyData(value), () =>
          escapeLookalikes(abbreviateRuns(trial.code(value))),
        );
        const code = (): string => `${trial.code(keyOf)}(${name})`;
        return requireString(trial.step(code, () => keyOf(copy)));
      };
      const keyOfA = keyOfNamed("a", first);
      if (sameData(first, second)) return;
      if (keyOfA !== keyOfNamed("b", second)) return;
      trial.replayWith(() => inCache(trial.code(keyOf), "a", "b"));
      trial.fail({ message: "a and b are different, but have the same key." });
    },
    { breaks: "A cache would answer a request for b with what it stored for a.", ...options },
  );
}

/** After this many clashes, a smaller one is not worth the search. */
const ENOUGH_CLASHES = 200;

/** Two values with one key, or twice a value that has no key at all. */
function findSuspects<T>(keyOf: KeyFunction<T>, family: Iterable<T>): [T, T] | undefined {
  const firstWithKey = new Map<string, T>();
  const clashes: [T, T][] = [];
  for (const value of family) {
    const key = tryKey(keyOf, value);
    if (key === undefined) return [value, value];
    const earlier = firstWithKey.get(key);
    if (earlier === undefined) firstWithKey.set(key, value);
    else if (!sameData(earlier, value) && clashes.push([earlier, value]) === ENOUGH_CLASHES) break;
  }
  return clashes.sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length)[0];
}

/** Escapes a character that is drawn like another, as the ångström sign is like Å. */
function escapeLookalikes(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) =>
    unit.normalize() === unit ? unit : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Writes a long literal of one repeated character, other than a name, as a call to `repeat`. */
function abbreviateRuns(code: string): string {
  return code.replace(/"(?:[^"\\]|\\.)*"(:?)/g, (literal, colon: string) => {
    const run = /^"(\\u\w{4}|\w)/.exec(literal)?.[1];
    if (!run || colon) return literal;
    const count = Math.floor((literal.length - 2) / run.length);
    return count > 20 && literal === `"${run.repeat(count)}"`
      ? `"${run}".repeat(${count})`
      : literal;
  });
}

/** Enough texts that any 32-bit hash almost surely repeats: about 14 collisions are expected. */
const BIRTHDAY_TEXTS = 350_000;
/** Handing out serial numbers is right, but stores every text, so it gets a shorter search. */
const SERIAL_TEXTS = 2_000;

/** Whether most keys differ from the one before in a single character, as serial numbers do. */
function countUp(keys: string[]): boolean {
  const steps = keys.filter((key, n) => {
    const before = keys[n - 1] ?? "";
    return [...key].filter((character, at) => character !== before[at]).length === 1;
  });
  return steps.length > keys.length / 2;
}

/**
 * The key is not a 32-bit hash. `wrap` puts a text in a value. The search is long, so it is made
 * only when the key of a long text is too short to hold that text.
 */
export function checkKeyIsNoHash<T>(keyOf: KeyFunction<T>, wrap: (text: string) => T): void {
  const nthText = (n: number): string =>
    (scramble(n) >>> 0).toString(36) + (scramble(~n) >>> 20).toString(36);
  const long = Array.from({ length: 200 }, (_, n) => nthText(n)).join("");
  if ((tryKey(keyOf, wrap(long)) ?? long).length >= long.length / 2) return;

  const firstWithKey = new Map<string | undefined, number>();
  const firstKeys = Array.from({ length: 20 }, (_, n) => tryKey(keyOf, wrap(nthText(n))) ?? "");
  const limit = countUp(firstKeys) ? SERIAL_TEXTS : BIRTHDAY_TEXTS;
  for (let n = 0; n < limit; n++) {
    const key = tryKey(keyOf, wrap(nthText(n)));
    const earlier = firstWithKey.get(key);
    if (earlier !== undefined) {
      checkOneToOne(keyOf, [wrap(nthText(earlier)), wrap(nthText(n))], {
        cause: "The key is a hash, and different values can share one. Keep the whole value in it.",
      });
    }
    firstWithKey.set(key, n);
  }
}
