import type { Trial } from "samekey/laws";
import { twoOrders } from "../../exercises/break-similarity/solution.ts";
import type { Request } from "./requests.ts";
import { keepDistinct } from "./reference.ts";

const isReading = (value: number): boolean =>
  Number.isInteger(value) && value >= 0 && value <= 1_000_000;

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
  );
  return result.as("orders");
}

export function expectKept(trial: Trial, request: Request, which: number, count: number): void {
  const [tolerance] = request;
  const readings = askForOrders(trial, request)[which];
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
      (kept) => ({
        cause:
          kept.length < count
            ? "Too many were dropped. A reading exactly one tolerance from a kept one is still close to it."
            : "Too few were dropped. Only a reading that was kept can shut out a later one.",
      }),
    );
}
