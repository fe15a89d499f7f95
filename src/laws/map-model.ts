import fc from "fast-check";
import { forAll } from "./for-all.ts";
import { int32s, mapValues, oneOf } from "./generators.ts";
import { Key } from "./key.ts";
import type { LawOptions } from "./law-options.ts";
import { fewerItems, shrinkParts } from "./shrinking.ts";
import type { Trial } from "./trial.ts";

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
  steps: { operation: MapOperation; id: number; value: unknown }[];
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
}

type Model = Map<number, { key: Key; value: unknown }>;

const ALL_OPERATIONS: MapOperation[] = ["put", "get", "containsKey", "remove", "size", "keys"];

/**
 * A map gives the answers that a plain model gives, over random runs of operations. Every
 * operation uses a new Key, equal to earlier ones but never the same object. `keys()` must give the
 * first key that was put for each entry, in any order.
 */
export function checkMapModel(
  create: (trial: Trial) => Partial<MapLike<Key, unknown>>,
  options: MapModelOptions = {},
): void {
  const { operations = ALL_OPERATIONS, keys = 6, steps = 24 } = options;
  const step = fc.record({
    operation: oneOf(fc.constant<MapOperation>("put"), fc.constantFrom(...operations)),
    id: fc.nat(keys - 1),
    value: options.values ?? mapValues(),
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
      for (const next of script.steps) {
        const hash = script.hashes[next.id % script.hashes.length] ?? 0;
        perform(trial, map, model, next, hash, operations.includes("keys"));
      }
    },
    {
      breaks: "The map loses, repeats or confuses entries.",
      shrink: shrinkParts<MapScript>({ steps: fewerItems }),
      runs: 100 + (options.examples?.length ?? 0),
      ...options,
    },
  );
}

function perform(
  trial: Trial,
  map: MapLike<Key, unknown>,
  model: Model,
  { operation, id, value }: MapScript["steps"][number],
  hash: number,
  identityMatters: boolean,
): void {
  const entry = model.get(id);
  switch (operation) {
    case "put": {
      const key = identityMatters
        ? trial.create("key", Key, id, hash)
        : trial.inline(Key, id, hash);
      trial.invoke(map, "put", key, value).toBe(entry?.value, (result) => ({
        cause:
          entry && result === value && value !== undefined
            ? "put returns the value that it replaced. Read that before you overwrite it."
            : undefined,
      }));
      model.set(id, { key: entry?.key ?? key, value });
      return;
    }
    case "get":
      trial.invoke(map, "get", trial.inline(Key, id, hash)).toBe(entry?.value);
      return;
    case "containsKey":
      trial.invoke(map, "containsKey", trial.inline(Key, id, hash)).toBe(entry !== undefined);
      return;
    case "remove":
      trial.invoke(map, "remove", trial.inline(Key, id, hash)).toBe(entry?.value, (result) => ({
        cause:
          result === true
            ? "remove returns the removed value, not whether it found one."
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
