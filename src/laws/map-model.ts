import fc from "fast-check";
import { forAll } from "./for-all.ts";
import { int32s, mapValues, oneOf } from "./generators.ts";
import { Key } from "./key.ts";
import type { LawOptions } from "./law-options.ts";
import { fewerItems, shrinkParts } from "./shrinking.ts";
import { Trial } from "./trial.ts";

/** The part of Java's Map that the model knows. Only the operations that are tried need exist. */
export interface MapLike<K, V> {
  put(key: K, value: V): V | undefined;
  get(key: K): V | undefined;
  remove(key: K): V | undefined;
  containsKey(key: K): boolean;
  keys(): Iterable<K>;
  readonly size: number;
}

export type MapOperation = keyof MapLike<unknown, unknown>;

/** A run of operations. A key's hash code is `hashes[id % hashes.length]`, so keys collide. */
export interface MapScript {
  hashes: number[];
  steps: {
    operation: MapOperation;
    id: number;
    value: unknown;
    /** Steps with the same `id` and `copy` use the very same Key. Without it, the Key is new. */
    copy?: number;
  }[];
}

export interface MapModelOptions extends LawOptions<MapScript> {
  /** The operations to mix. By default all of them. */
  operations?: MapOperation[];
  /** The hash codes to draw from. By default any int32. */
  hashes?: fc.Arbitrary<number>;
  /** The values to store. By default they include undefined and every other falsy value. */
  values?: fc.Arbitrary<unknown>;
  /** How many different keys to use. 6 by default. */
  keys?: number;
  /** The most operations in one run. 24 by default. */
  steps?: number;
  /** How many equal objects of each key to use again and again, which exposes stale memos. None by default. */
  copies?: number;
}

type Step = MapScript["steps"][number];
type Model = Map<number, { key: Key; value: unknown }>;

const ALL_OPERATIONS: MapOperation[] = ["put", "get", "containsKey", "remove", "size", "keys"];

/**
 * A map gives the answers that a plain model gives, over random runs of operations. Unless
 * `copies` is set, every operation uses a new Key, equal to earlier ones. `keys()` must give the
 * first key that was put for each entry, in any order.
 */
export function checkMapModel(
  create: (trial: Trial) => Partial<MapLike<Key, unknown>>,
  options: MapModelOptions = {},
): void {
  const { operations = ALL_OPERATIONS, keys = 6, steps = 24, copies = 0 } = options;
  const step = fc.record({
    operation: oneOf(fc.constant<MapOperation>("put"), fc.constantFrom(...operations)),
    id: fc.nat(keys - 1),
    value: options.values ?? mapValues(),
    ...(copies > 0 && { copy: fc.nat(copies - 1) }),
  });
  const scripts = fc.record({
    hashes: fc.array(options.hashes ?? int32s(), { minLength: 1, maxLength: keys, size: "max" }),
    steps: fc.array(step, { maxLength: steps, size: "max" }),
  });

  forAll(
    scripts,
    (script, trial) => {
      const map = create(trial) as MapLike<Key, unknown>;
      const model: Model = new Map();
      const keyFor = keyMaker(trial, script);
      const newMap = (): MapLike<Key, unknown> => create(new Trial()) as MapLike<Key, unknown>;
      for (const next of script.steps) {
        perform(trial, map, model, next, keyFor, newMap);
      }
    },
    {
      breaks: "The map gives wrong answers about its entries.",
      shrink: shrinkParts<MapScript>({ steps: fewerItems }),
      runs: 100 + (options.examples?.length ?? 0),
      ...options,
    },
  );
}

/** A key gets a name only if it matters which object it is. */
function keyMaker(trial: Trial, { hashes, steps }: MapScript): (step: Step) => Key {
  const listsKeys = steps.some(({ operation }) => operation === "keys");
  const kept = new Map<string, Key>();
  return ({ operation, id, copy }) => {
    const hash = hashes[id % hashes.length] ?? 0;
    if (copy === undefined) {
      const isNamed = listsKeys && operation === "put";
      return isNamed ? trial.create("key", Key, id, hash) : trial.inline(Key, id, hash);
    }
    const label = `${id} ${copy}`;
    const key = kept.get(label) ?? trial.create("key", Key, id, hash);
    kept.set(label, key);
    return key;
  };
}

function perform(
  trial: Trial,
  map: MapLike<Key, unknown>,
  model: Model,
  step: Step,
  keyFor: (step: Step) => Key,
  newMap: () => MapLike<Key, unknown>,
): void {
  const { operation, id, value } = step;
  const entry = model.get(id);
  const mapOfOne = (): MapLike<Key, unknown> => {
    const other = newMap();
    other.put(new Key(0, 0), "old");
    return other;
  };
  switch (operation) {
    case "put": {
      const key = keyFor(step);
      trial.invoke(map, "put", key, value).toBe(entry?.value, (result) => ({
        cause:
          result === value && mapOfOne().put(new Key(0, 0), "new") === "new"
            ? "put returns the new value. It must return the one that it replaced."
            : undefined,
      }));
      model.set(id, { key: entry?.key ?? key, value });
      return;
    }
    case "get":
      trial.invoke(map, "get", keyFor(step)).toBe(entry?.value);
      return;
    case "containsKey":
      trial.invoke(map, "containsKey", keyFor(step)).toBe(entry !== undefined);
      return;
    case "remove":
      trial.invoke(map, "remove", keyFor(step)).toBe(entry?.value, (result) => ({
        cause:
          typeof result === "boolean" && mapOfOne().remove(new Key(0, 0)) === true
            ? "remove returns whether it found the key. It must return the removed value."
            : undefined,
      }));
      model.delete(id);
      return;
    case "size":
      trial.read(map, "size").toBe(model.size, (size) => ({
        cause:
          typeof size === "function" ? "size is a property or a getter, not a method." : undefined,
      }));
      return;
    case "keys":
      trial
        .invoke(map, "keys")
        .spread()
        .toHaveMembers([...model.values()].map(({ key }) => key));
  }
}
