/** Property checks for the contracts of equality, hashing, ordering and maps. */

export { default as fc } from "fast-check";

export * from "./confusable-lists.ts";
export * from "./equality.ts";
export * from "./extreme-hashes.ts";
export { forAll, forAllAsync, forEachCase, once } from "./for-all.ts";
export { withDefinition } from "./function-source.ts";
export * from "./generators.ts";
export * from "./growth.ts";
export * from "./hashing.ts";
export * from "./immutability.ts";
export * from "./key.ts";
export * from "./key-function.ts";
export type * from "./law-options.ts";
export * from "./law-violation.ts";
export * from "./map-model.ts";
export type { Explanation } from "./mismatch.ts";
export type { Explain, Observation } from "./observation.ts";
export * from "./observe-equals.ts";
export * from "./ordering.ts";
export { aimed, ownNumbers, ownSizes, ownStrings } from "./own-constants.ts";
export { copyData, sameData, sameValueZero } from "./plain-data.ts";
export { probe } from "./probe.ts";
export * from "./related.ts";
export * from "./replays.ts";
export * from "./samples.ts";
export * from "./scramble.ts";
export * from "./shrinking.ts";
export * from "./strangers.ts";
export { toCode } from "./to-code.ts";
export { Trial, type Code } from "./trial.ts";
