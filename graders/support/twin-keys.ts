// The keys that a script names. "a" is a new object each time; "a1" and "a2" equal it, and are reused.
import { type Explain, inHashSet, Key, type Observation, type Trial } from "samekey/laws";

export const idOf = (name: string): string => name.charAt(0);
export const isReused = (name: string): boolean => name.length > 1;
/** 0 for "a", 1 for "b", and so on. */
export const rankOf = (name: string): number => name.charCodeAt(0) - 97;

let unseenTrials = 0;

/** Makes the keys of one trial, and remembers which id each stands for. */
export class ScriptKeys {
  readonly #ids = new Map<unknown, string>();
  readonly #reused = new Map<string, Key>();
  readonly #trial: Trial;
  readonly #hashes: number[];
  readonly #suffix: string;

  /** The ids take `hashes` in turn. With none, each id has a hash code of its own. */
  constructor(trial: Trial, hashes: number[] = []) {
    this.#trial = trial;
    this.#hashes = hashes;
    // Unrecorded trials have ids of their own, so that static state cannot fail one for another's steps.
    this.#suffix = trial.code(0) === "" ? String(unseenTrials++) : "";
  }

  hashOf(name: string): number {
    return this.#hashes[rankOf(name) % this.#hashes.length] ?? rankOf(name) + 1;
  }

  /** A key with a constant of its own, for when it matters which object comes back. */
  named(name: string): Key {
    const known = this.#reused.get(name);
    if (known) return known;
    const id = idOf(name);
    const key = this.#trial.create(id, Key, id + this.#suffix, this.hashOf(id));
    if (isReused(name)) this.#reused.set(name, key);
    this.#ids.set(key, id);
    return key;
  }

  /** A key that is written where it is used, unless it is reused. */
  inline(name: string): Key {
    if (isReused(name)) return this.named(name);
    const key = this.#trial.inline(Key, name + this.#suffix, this.hashOf(name));
    this.#ids.set(key, name);
    return key;
  }

  /** Requires any key with this id, or `undefined` if there is no id. */
  expectOne(result: Observation<unknown>, id: string | undefined, explain: Explain<unknown>): void {
    if (id === undefined) result.toBe(undefined, explain);
    else result.toSatisfy((key) => this.#ids.get(key) === id, `a key equal to "${id}"`, explain);
  }

  /** Requires an array with one key for each of these ids, in any order. */
  expectAll(result: Observation<Key[]>, ids: string[], explain: Explain<unknown>): void {
    const keys = result.value;
    const matches =
      Array.isArray(keys) &&
      keys.length === ids.length &&
      ids.every((id) => keys.some((key) => this.#ids.get(key) === id));
    if (matches) return;
    const expected =
      ids.length > 0 ? `an array with one Key for each of ${JSON.stringify(ids)}` : "[]";
    result.toSatisfy(() => false, expected, explain);
  }

  /** Offers to show in the lab what a hash set does with two keys of this name. */
  replayEqualPair(name: string): void {
    this.#trial.replayWith(() => {
      this.#trial.uses(Key);
      const key = `new Key("${idOf(name)}", ${this.hashOf(name)})`;
      return inHashSet(key, key);
    });
  }
}
