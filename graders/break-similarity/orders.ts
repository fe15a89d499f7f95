import { probe, type Trial } from "samekey/laws";
import { twoOrders } from "../../exercises/break-similarity/solution.ts";
import { explainBadReading, explainCount } from "./causes.ts";
import { type Request, sweep } from "./requests.ts";
import { keepDistinct } from "./reference.ts";

const isReading = (value: number): boolean =>
  Number.isInteger(value) && value >= 0 && value <= 1_000_000;

/** A reading that the two lists hold a different number of times. */
export function findUnmatched(first: number[], second: number[]): number | undefined {
  const [left, right] = [first, second].map((list) => Int32Array.from(list).sort());
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    if (left[at] !== right[at]) return Math.min(left[at] ?? Infinity, right[at] ?? Infinity);
  }
  return undefined;
}

function isAnswered([tolerance, few, many]: Request): boolean {
  const orders = twoOrders(tolerance, few, many);
  const isList = (list: number[]): boolean =>
    Array.isArray(list) && list.length <= 100 && [...list].every(isReading);
  return (
    orders.length === 2 &&
    orders.every(isList) &&
    keepDistinct(orders[0], tolerance).length === few &&
    keepDistinct(orders[1], tolerance).length === many &&
    findUnmatched(orders[0], orders[1]) === undefined
  );
}

let suspects: Request[] | undefined;

/** The first wrong request of the sweep, which is too long to put through a trial for each law. */
export function findSuspects(): Request[] {
  if (suspects) return suspects;
  let last = sweep[0];
  const isRight = probe(() => sweep.every((request) => isAnswered((last = request))));
  return (suspects = isRight ? [] : [last]);
}

export function askForOrders(trial: Trial, request: Request): number[][] {
  const result = trial.call(twoOrders, ...request);
  result.toSatisfy(
    (pair) => Array.isArray(pair) && pair.length === 2 && [...pair].every(Array.isArray),
    "a pair of arrays",
  );
  result.toSatisfy(
    (pair) => pair.every((list) => list.length <= 100),
    "at most 100 readings in each",
  );
  result.toSatisfy(
    (pair) => pair.every((list) => [...list].every(isReading)),
    "only integers from 0 to 1,000,000",
    (pair) => ({ cause: explainBadReading(pair.flat().find((value) => !isReading(value))) }),
  );
  return result.as("orders");
}

export function expectKept(trial: Trial, request: Request, which: number, count: number): void {
  const [tolerance] = request;
  const orders = askForOrders(trial, request);
  const readings = orders[which];
  trial.uses(keepDistinct);
  trial.replayWith(() =>
    [
      "class Reading {",
      "  constructor(readonly value: number) {}",
      "  equals(other: unknown): boolean {",
      `    return other instanceof Reading && Math.abs(this.value - other.value) <= ${tolerance};`,
      "  }",
      "  hashCode(): number {",
      "    return 0;",
      "  }",
      "}",
      `const set = new HashSet(orders[${which}].map((value) => new Reading(value)));`,
      "console.log(set.size);",
    ].join("\n"),
  );
  trial
    .step(`keepDistinct(orders[${which}], ${tolerance})`, () => keepDistinct(readings, tolerance))
    .toSatisfy(
      (kept) => kept.length === count,
      `${count} ${count === 1 ? "reading" : "readings"}`,
      () => ({ cause: explainCount(request, orders, which) }),
    );
}
