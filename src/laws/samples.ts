import type fc from "fast-check";
import type { LawOptions } from "./law-options.ts";
import { copyData } from "./plain-data.ts";
import type { Triple } from "./related.ts";
import type { Trial } from "./trial.ts";

export interface Equatable {
  equals(other: unknown): boolean;
}

export interface Hashable extends Equatable {
  hashCode(): number;
}

/** The values that a check tries, described by plain inputs so that they can be shrunk. */
export interface Samples<Input, Value> {
  /** Inputs that are often equal or nearly so; see `related`. Most checks use the first two. */
  related: fc.Arbitrary<Triple<Input>>;
  /** Builds a new value from an input, under the given name. */
  build(trial: Trial, name: string, input: Input): Value;
}

/** Options for a check on {@link Samples}. */
export type SampleOptions<Input> = LawOptions<Triple<Input>>;

/** Instances of a class, built from related lists of constructor arguments. */
export function instancesOf<Args extends unknown[], Value>(
  Class: new (...args: Args) => Value,
  related: fc.Arbitrary<Triple<NoInfer<Args>>>,
): Samples<Args, Value> {
  return { related, build: (trial, name, args) => trial.create(name, Class, ...copyData(args)) };
}

/** Strings, numbers, arrays or plain objects. Equal objects are never the same object. */
export function plainValues<Value>(related: fc.Arbitrary<Triple<Value>>): Samples<Value, Value> {
  return { related, build: (trial, name, value) => trial.define(name, copyData(value)) };
}
