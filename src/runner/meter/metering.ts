// What the compiler adds to an answer, and what the runner needs in order to count with it.
import type { Literals } from "../../laws/host.ts";
import type { Location } from "../report/location.ts";

/** A loop, a function, or a call of what may be a built-in. Metered code names one by its index. */
export interface Site {
  /** In the metered code. */
  location: Location;
  /** The steps that one turn of a loop, or one call of a function, costs. */
  weight: number;
  /** For a call: the method's name, and the code before its arguments. */
  call?: { name: LengthyMethod; code: string };
}

export interface Metering {
  /** The variable through which the code reaches its {@link Hooks}. The answer has no such name. */
  variable: string;
  sites: Site[];
  /** Whether the code may be called back by a promise or a timer. */
  isAsynchronous: boolean;
  literals: Literals;
}

/** The start of {@link Metering.variable}. */
export const METER_VARIABLE = "$meter";

/** What metered code calls. None of these can lower the count or raise the allowance. */
export interface Hooks {
  loop(site: number): void;
  turn(site: number): void;
  enter(site: number): void;
  leave(): void;
  /** For a function with no one depth, such as a generator. */
  enterPausable(site: number): void;
  caught(): void;
  /** Charges for the size of a collection that has just been copied, and returns it. */
  copied<T>(collection: T): T;
  /** The site's method of `receiver`, bound to it. A built-in charges for the length it goes over. */
  method(receiver: unknown, site: number): (...args: unknown[]) => unknown;
}

/** Methods that may go over a whole collection or string without calling the answer back. */
// prettier-ignore
export const LENGTHY_METHODS = [
  "indexOf", "lastIndexOf", "includes", "contains", "containsValue",
  "slice", "substring", "concat", "flat", "join", "split", "repeat", "padStart", "padEnd",
  "shift", "unshift", "splice", "toSpliced", "with", "fill", "copyWithin",
  "reverse", "toReversed", "sort", "toSorted",
  "replace", "replaceAll", "toLowerCase", "toUpperCase", "normalize",
  "from", "keys", "values", "entries", "assign", "fromEntries", "stringify", "parse",
  "union", "intersection", "difference", "symmetricDifference",
  "call", "apply",
] as const;

export type LengthyMethod = (typeof LENGTHY_METHODS)[number];
