import fc from "fast-check";
import * as collectionsModule from "../../collections/index.ts";
import { registerExports, registerWritten } from "../../laws/function-source.ts";
import * as laws from "../../laws/index.ts";
import { Mismatch } from "../../laws/mismatch.ts";
import { WRITTEN_MODULE } from "../protocol.ts";
import { HOOKS } from "./meter.ts";

const collections = { ...collectionsModule };
registerExports(collections);
// The bundle is minified, and messages and counterexamples show these names.
for (const [name, value] of Object.entries(collections)) {
  Object.defineProperty(value, "name", { value: name });
}

/** The modules that tests can import, besides "vitest" and the answer. */
export const LIBRARIES: Record<string, unknown> = {
  "fast-check": fc,
  "samekey/laws": laws,
  "samekey/collections": collections,
  [WRITTEN_MODULE]: registerWritten,
};

/** Iterators have prototypes of their own, which no export leads to. */
function iteratorPrototypes(): unknown[] {
  const { ArrayList, HashMap, HashSet, TreeMap, TreeSet } = collections;
  const views = [new HashMap(), new TreeMap()].flatMap((map) => [
    map,
    map.keys(),
    map.values(),
    map.entries(),
  ]);
  const iterables: Iterable<unknown>[] = [...views, new HashSet(), new TreeSet(), new ArrayList()];
  return iterables.flatMap((each) => [each, each[Symbol.iterator]()]).map(Object.getPrototypeOf);
}

/** What both the tests and an answer get hold of, and must therefore be frozen. */
export const SHARED: unknown[] = [
  collections,
  iteratorPrototypes(),
  laws.Key,
  laws.LawViolation,
  Mismatch,
  HOOKS,
];
