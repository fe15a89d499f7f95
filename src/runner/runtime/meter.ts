// Counts an answer's steps and depth, and stops one that runs away. One answer runs at a time.
import { LIMITS } from "../limits.ts";
import type { Location } from "../report/location.ts";
import type { Hooks, Metering, Site } from "../meter/metering.ts";
import { costOf, sizeOf } from "./built-in-costs.ts";

/** A built-in goes over an item far faster than a loop does, so it uses less of the allowance. */
const ITEMS_PER_STEP = 8;
/** One huge array is for the limit on memory to judge. */
const MOST_FOR_A_BUILT_IN = 500_000;
/** Throwing is slow, and unwinding a full stack slower still. */
const CATCH_PENALTY = 300;
const OVERFLOW_PENALTY = 5 * LIMITS.callDepth;
/** Once the verdict is settled, the remaining trials need not each take the whole allowance. */
const SHARE_AFTER_A_STOP = 0.1;

let sites: Site[] = [];
let weights = new Int32Array();
/** For each loop, the value of `spent` when it last began, and at its last turn. */
let began = new Int32Array();
let turned = new Int32Array();
const callers = new Int32Array(LIMITS.callDepth);

/** How much of the allowances has been used. Adding `adjustment` gives the steps taken. */
let spent = 0;
let adjustment = 0;
let allowanceStart = 0;
let limit = 0;
let depth = 0;
/** The greatest depth in this trial. `callers` holds the way there. */
let deepest = 0;
/** Whether each call from the tests gets a fresh allowance, rather than each trial. */
let renewsEachCall = true;
let isAsynchronous = false;
let allowanceScale = 1;
let stops = 0;
let runaway: Error | undefined;
let peak = { steps: 0, depth: 0 };

/** The errors with which the meter stopped an answer, and the loop or function at fault. */
const places = new WeakMap<object, Location | undefined>();
let recursion: Location | undefined;

export function startMeter(metering: Metering | undefined): void {
  sites = metering?.sites ?? [];
  isAsynchronous = metering?.isAsynchronous ?? false;
  weights = Int32Array.from(sites, ({ weight }) => weight);
  began = new Int32Array(sites.length);
  turned = new Int32Array(sites.length);
  spent = adjustment = allowanceStart = depth = deepest = stops = 0;
  runaway = recursion = undefined;
  peak = { steps: 0, depth: 0 };
  startMeteredTrial();
}

export function allowMoreSteps(times: number): void {
  renewAllowance(times);
}

export function startMeteredTrial(): void {
  renewAllowance(1);
  renewsEachCall = !isAsynchronous;
  peak.depth = Math.max(peak.depth, deepest);
  recursion = placeOfRecursion();
  deepest = 0;
}

/** Does nothing while a stopped answer has not been dealt with, so that it stays stopped. */
function renewAllowance(scale: number): void {
  if (runaway) return;
  peak.steps = Math.max(peak.steps, (spent - allowanceStart) / allowanceScale);
  allowanceScale = scale;
  allowanceStart = spent;
  limit = spent + scale * LIMITS.steps * (stops > 0 ? SHARE_AFTER_A_STOP : 1);
}

/** The error that stopped the answer, if one has since the last call. The answer may then run again. */
export function takeRunaway(): Error | undefined {
  const error = runaway;
  runaway = undefined;
  if (error) startMeteredTrial();
  return error;
}

export const stepsTaken = (): number => spent + adjustment;
export const isStopped = (): boolean => runaway !== undefined;
export const timesStopped = (): number => stops;
export const isRunaway = (thrown: unknown): boolean => places.has(thrown as object);
/** The loop or the function at fault, for an error that the meter threw. */
export const placeOf = (thrown: unknown): Location | undefined => places.get(thrown as object);

/** The function that last went very deep, whether the meter or the engine then ran out of stack. */
export function placeOfRecursion(): Location | undefined {
  return deepest > LIMITS.callDepth / 10
    ? sites[commonestCaller(deepest) ?? -1]?.location
    : recursion;
}

/** The most steps that one allowance took, and the deepest that calls went. */
export function peakUse(): typeof peak {
  startMeteredTrial();
  return peak;
}

function stop(site: number | undefined): never {
  if (!runaway) {
    const loop = longestLoop();
    const where = loop === undefined ? "It" : "A loop";
    const steps = String(limit - allowanceStart).replace(/\B(?=(\d{3})+$)/g, ",");
    runaway = new RangeError(
      `Your code was stopped after ${steps} steps. ${where} never ends, or takes far too long.`,
    );
    places.set(runaway, sites[loop ?? commonestCaller(depth) ?? site ?? -1]?.location);
    stops++;
    spent = limit;
    limit = -1;
  }
  throw runaway;
}

/** The innermost loop of which a single run took half of the allowance. */
function longestLoop(): number | undefined {
  const start = (site: number): number => Math.max(began[site]!, allowanceStart);
  return [...sites.keys()]
    .filter((site) => turned[site]! - start(site) >= (limit - allowanceStart) / 2)
    .sort((a, b) => began[b]! - began[a]!)[0];
}

/** The function that recurs, which need not be the one that was called last. */
function commonestCaller(top: number): number | undefined {
  const recent = [...callers.subarray(Math.max(0, top - 50), top)].reverse();
  const count = (site: number): number => recent.filter((each) => each === site).length;
  return recent.toSorted((a, b) => count(b) - count(a))[0];
}

/** As with the engine's own, an answer may catch this error and go on. */
function overflow(): never {
  penalise(OVERFLOW_PENALTY);
  throw new RangeError("Maximum call stack size exceeded");
}

function penalise(amount: number): void {
  adjustment -= amount;
  if ((spent += amount) > limit) stop(undefined);
}

function chargeItems(count: number): void {
  if (!(count > 0)) return;
  const items = Math.ceil(Math.min(count, 2 ** 30));
  adjustment += items;
  penalise(Math.min(Math.ceil(items / ITEMS_PER_STEP), MOST_FOR_A_BUILT_IN));
}

export const HOOKS: Hooks = Object.freeze({
  loop(site: number): void {
    began[site] = spent;
  },
  turn(site: number): void {
    turned[site] = spent;
    // A loop at the top level or in a generator: the calls that it makes are not the tests'.
    if (depth === 0) renewsEachCall = false;
    if ((spent += weights[site] ?? 1) > limit) stop(site);
  },
  enter(site: number): void {
    if (depth === 0 && renewsEachCall) renewAllowance(allowanceScale);
    if ((spent += weights[site] ?? 1) > limit) stop(site);
    if (depth >= LIMITS.callDepth) overflow();
    callers[depth++] = site;
    if (depth > deepest) deepest = depth;
  },
  leave(): void {
    depth--;
  },
  enterPausable(site: number): void {
    if (depth === 0) renewsEachCall = false;
    if ((spent += weights[site] ?? 1) > limit) stop(site);
  },
  caught: (): void => penalise(CATCH_PENALTY),
  copied<T>(collection: T): T {
    chargeItems(sizeOf(collection));
    return collection;
  },
  method(receiver: unknown, site: number): (...args: unknown[]) => unknown {
    const { name, code } = sites[site]!.call!;
    if (receiver === null || receiver === undefined) {
      throw new TypeError(`Cannot read properties of ${receiver} (reading '${name}')`);
    }
    const method = (receiver as Record<string, unknown>)[name];
    return (...args) => {
      if (typeof method !== "function") throw new TypeError(`${code} is not a function`);
      const result: unknown = Reflect.apply(method, receiver, args);
      chargeItems(costOf(method)?.(receiver, args, result) ?? 0);
      return result;
    };
  },
});
